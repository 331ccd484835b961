package org.drumbridge.internal.notes;

import org.drumbridge.Piece;

/**
 * Tells the drum under a close microphone from its neighbours. Bleed either sounds like another
 * kind of drum, or is much weaker than the recent hits of the drum itself.
 */
final class BleedGate {
  /** The gate opens again when the drummer goes on more softly. */
  private static final double RELEASE_STEPS_PER_SECOND = 3;

  /** Pieces that are one drum, or that one microphone cannot tell apart by pitch alone. */
  private enum Family {
    KICK(45),
    /** Ghost notes are far weaker than the backbeat, and must pass. */
    SNARE(70),
    HAT(60),
    TOM(35),
    CRASH(45),
    RIDE(55);

    private final int depthSteps;

    Family(int depthSteps) {
      this.depthSteps = depthSteps;
    }

    static Family of(Piece piece) {
      return switch (piece) {
        case KICK -> KICK;
        case SNARE, SIDE_STICK -> SNARE;
        case CLOSED_HAT, PEDAL_HAT, OPEN_HAT -> HAT;
        case HIGH_TOM, MID_TOM, LOW_TOM -> TOM;
        case CRASH -> CRASH;
        case RIDE -> RIDE;
      };
    }
  }

  private final int sampleRate;
  private double loudestVelocity;
  private long loudestPosition;

  BleedGate(int sampleRate) {
    this.sampleRate = sampleRate;
  }

  static boolean soundsLike(Piece heard, Piece wanted) {
    return Family.of(heard) == Family.of(wanted);
  }

  /** Whether the hit is strong enough. Twice the sensitivity lets hits twice as far down pass. */
  boolean passes(long samplePosition, Piece piece, int velocity, float sensitivity) {
    double seconds = Math.max(0, samplePosition - loudestPosition) / (double) sampleRate;
    double reference = loudestVelocity - RELEASE_STEPS_PER_SECOND * seconds;
    if (velocity >= reference) {
      loudestVelocity = velocity;
      loudestPosition = samplePosition;
    }
    return velocity >= reference - Family.of(piece).depthSteps * 2 * sensitivity;
  }

  void reset() {
    loudestVelocity = 0;
  }
}
