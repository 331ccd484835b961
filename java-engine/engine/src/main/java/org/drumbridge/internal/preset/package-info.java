/** Internal, and free to change: finding, reading and writing presets. */
package org.drumbridge.internal.preset;
