package org.drumbridge.internal.detect;

import org.drumbridge.internal.model.ChunkInference;
import org.drumbridge.internal.model.FrameInference;
import org.drumbridge.internal.model.Model;

/** The two ways to run a model. With a causal one they find the same hits. */
public final class Detectors {
  private Detectors() {}

  /** Reports each hit as soon as it can, and allocates nothing itself. Causal models only. */
  public static Detector streaming(Model model, int sampleRate, HitSink hits) {
    HitDecoder decoder = new HitDecoder(model.description(), sampleRate, hits, null);
    return new ModelDetector(
        model.description(), sampleRate, new FrameInference(model, decoder), decoder);
  }

  /**
   * Several times faster, but reports hits seconds late. Any model.
   *
   * @param beats may be null, and hears nothing from a model without beat outputs
   */
  public static Detector offline(Model model, int sampleRate, HitSink hits, BeatSink beats) {
    HitDecoder decoder = new HitDecoder(model.description(), sampleRate, hits, beats);
    return new ModelDetector(
        model.description(), sampleRate, new ChunkInference(model, decoder), decoder);
  }
}
