/**
 * The engine's public API: {@link org.drumbridge.Transcriber} turns audio into {@link
 * org.drumbridge.Hit}s. Everything under {@code org.drumbridge.internal} may change in any release.
 */
package org.drumbridge;
