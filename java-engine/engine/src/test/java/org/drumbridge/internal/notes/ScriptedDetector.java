package org.drumbridge.internal.notes;

import java.util.List;
import org.drumbridge.Piece;
import org.drumbridge.internal.detect.Detector;
import org.drumbridge.internal.detect.HitSink;

/** Reports a fixed list of hits at the end, so that tests of the shaping need no model. */
final class ScriptedDetector implements Detector {
  record Stroke(long position, Piece piece, int velocity, float sensitivityNeeded) {}

  private final List<Stroke> script;
  private final HitSink sink;
  private final float[] sensitivities = new float[Piece.values().length];

  ScriptedDetector(List<Stroke> script, HitSink sink) {
    this.script = script;
    this.sink = sink;
  }

  @Override
  public void process(float[] mono, int offset, int length) {
    // The script stands in for the audio.
  }

  @Override
  public void finish() {
    for (Stroke stroke : script) {
      float needed = stroke.sensitivityNeeded();
      boolean accepted = needed <= sensitivities[stroke.piece().ordinal()];
      sink.hit(stroke.position(), stroke.piece(), stroke.velocity(), needed, accepted);
    }
  }

  @Override
  public void restart(long timelinePosition) {
    // The script is the same every time.
  }

  @Override
  public int lookAheadSamples() {
    return 0;
  }

  @Override
  public long settledPosition() {
    return 0;
  }

  @Override
  public void setSensitivity(Piece piece, float sensitivity) {
    sensitivities[piece.ordinal()] = sensitivity;
  }

  @Override
  public void close() {
    // It holds nothing.
  }
}
