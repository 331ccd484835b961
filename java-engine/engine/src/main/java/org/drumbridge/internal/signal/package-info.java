/** Internal, and free to change: from samples at any rate to spectrogram frames. */
package org.drumbridge.internal.signal;
