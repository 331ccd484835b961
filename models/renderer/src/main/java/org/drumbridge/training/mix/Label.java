package org.drumbridge.training.mix;

import org.drumbridge.Piece;

/**
 * A hit as it was rendered.
 *
 * @param levelDb its own level over its first 30 ms, raised by what its family usually lacks of a
 *     mix's peak. This, not the MIDI velocity, is what a listener can know.
 */
public record Label(int samplePosition, Piece piece, double levelDb) {}
