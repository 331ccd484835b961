/** Internal, and free to change: from any number of channels to one. */
package org.drumbridge.internal.mix;
