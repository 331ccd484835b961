package org.drumbridge.training.pattern;

import org.drumbridge.Piece;

/** What the drummer does. Strength runs from 0 to 1. */
public record Stroke(double seconds, Piece piece, double strength) {
  Stroke on(Piece other) {
    return new Stroke(seconds, other, strength);
  }

  Stroke at(double otherSeconds) {
    return new Stroke(otherSeconds, piece, strength);
  }

  Stroke with(double otherStrength) {
    return new Stroke(seconds, piece, Math.max(0.05, Math.min(1, otherStrength)));
  }
}
