/** Internal, and free to change: drums of our own synthesis, for the demo, tests and training. */
package org.drumbridge.internal.demo;
