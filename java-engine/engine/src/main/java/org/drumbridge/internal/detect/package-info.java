/** Internal, and free to change: the chain from mono audio to hits. */
package org.drumbridge.internal.detect;
