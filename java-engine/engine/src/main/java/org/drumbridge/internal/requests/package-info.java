/** What the plugin's editor asks of the engine, away from the audio thread. Not a public API. */
package org.drumbridge.internal.requests;
