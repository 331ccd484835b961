package org.drumbridge.internal.notes;

import org.drumbridge.Piece;

/** A setting of each piece. The order is that of the flat form, which the plugin shares. */
public enum PieceControl {
  ENABLED("enabled", Range.SWITCH),
  SENSITIVITY("sensitivity", Range.SENSITIVITY),
  NOTE("note", new Range(0, 127, true)),
  VELOCITY_MIN("velocityMin", Range.VELOCITY),
  VELOCITY_MAX("velocityMax", Range.VELOCITY),
  /** Positive makes middling hits louder, negative softer. */
  VELOCITY_CURVE("velocityCurve", new Range(-1, 1, false)),
  RETRIGGER_MS("retriggerMs", new Range(0, 500, false));

  private final String key;
  private final Range range;

  PieceControl(String key, Range range) {
    this.key = key;
    this.range = range;
  }

  /** The name in presets. */
  public String key() {
    return key;
  }

  public Range range() {
    return range;
  }

  float defaultValue(Piece piece) {
    return switch (this) {
      case ENABLED, VELOCITY_MAX -> range.max();
      case SENSITIVITY -> 0.5f;
      case NOTE -> piece.generalMidiNote();
      case VELOCITY_MIN, RETRIGGER_MS -> range.min();
      case VELOCITY_CURVE -> 0;
    };
  }
}
