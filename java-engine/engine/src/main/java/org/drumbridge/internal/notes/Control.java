package org.drumbridge.internal.notes;

import org.drumbridge.Piece;

/** A setting for the whole kit. The order is that of the flat form, which the plugin shares. */
public enum Control {
  /** An index into {@link Settings#MODEL_NAMES}. */
  MODEL("model", new Range(0, Settings.MODEL_NAMES.size() - 1, true), 0),
  LIVE_MODE("liveMode", Range.SWITCH, 0),
  INPUT_GAIN_DB("inputGainDb", new Range(-24, 24, false), 0),
  SENSITIVITY("sensitivity", Range.SENSITIVITY, 0.5f),
  MIDI_CHANNEL("midiChannel", new Range(1, 16, true), 10),
  /** Zero for off, else one more than the ordinal of the piece. */
  CLOSE_MIC("closeMic", new Range(0, Piece.values().length, true), 0);

  private final String key;
  private final Range range;
  private final float defaultValue;

  Control(String key, Range range, float defaultValue) {
    this.key = key;
    this.range = range;
    this.defaultValue = defaultValue;
  }

  /** The name in presets. */
  public String key() {
    return key;
  }

  public Range range() {
    return range;
  }

  float defaultValue() {
    return defaultValue;
  }
}
