package org.drumbridge;

/**
 * One stroke.
 *
 * @param samplePosition where it began, in samples of the input, counted from the first one
 * @param piece what was struck
 * @param velocity how hard, from 1 to 127
 */
public record Hit(long samplePosition, Piece piece, int velocity) {}
