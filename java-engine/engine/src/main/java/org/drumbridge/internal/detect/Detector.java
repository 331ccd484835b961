package org.drumbridge.internal.detect;

import org.drumbridge.Piece;

/** Mono audio in, hits out to a {@link HitSink}. One thread at a time uses it. */
public interface Detector extends AutoCloseable {
  /** The sensitivity at which a model uses its own thresholds. */
  float DEFAULT_SENSITIVITY = 0.5f;

  void process(float[] mono, int offset, int length);

  /** Reports the hits at the end of the audio. Only a restart or close may follow. */
  void finish();

  /**
   * Starts afresh, with the next sample at this position. Frames are counted from position 0, so
   * they fall on the same samples wherever playback starts.
   */
  void restart(long timelinePosition);

  /** For a causal model: no hit depends on a sample this far past its position, or further. */
  int lookAheadSamples();

  /** Every hit before this position has been reported. */
  long settledPosition();

  /** From 0, only the clearest hits, to 1, the faintest too. */
  void setSensitivity(Piece piece, float sensitivity);

  /** Leaves the model open. */
  @Override
  void close();
}
