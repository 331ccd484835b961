package org.drumbridge.cli.transcribe;

import org.drumbridge.internal.detect.BeatSink;

/** How likely each moment is a beat and a downbeat, as the model hears it. May be empty. */
public record Pulse(Curve beat, Curve downbeat) implements BeatSink {
  public Pulse() {
    this(new Curve(), new Curve());
  }

  @Override
  public void frame(double seconds, float beatChance, float downbeatChance) {
    beat.raise(Curve.frameAt(seconds), beatChance);
    downbeat.raise(Curve.frameAt(seconds), downbeatChance);
  }
}
