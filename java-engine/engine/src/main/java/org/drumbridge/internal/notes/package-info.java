/** Internal, and free to change: the settings, and the way from hits to MIDI notes. */
package org.drumbridge.internal.notes;
