package org.drumbridge.internal.signal;

/** Makes any input safe to analyse: no NaN, infinity, denormal or DC offset gets past it. */
public final class InputFilter {
  private static final double CUTOFF_HZ = 12;
  private static final float LOUDEST = 16;
  private static final float QUIETEST = 1e-12f;

  private final float pole;
  private float lastInput;
  private float lastOutput;
  private boolean started;

  public InputFilter(int sampleRate) {
    pole = (float) Math.exp(-2 * Math.PI * CUTOFF_HZ / sampleRate);
  }

  public void reset() {
    lastOutput = 0;
    started = false;
  }

  /** Writes {@code length} filtered samples to the start of {@code output}. */
  public void filter(float[] input, int offset, int length, float[] output) {
    if (!started && length > 0) {
      // An offset that is there from the first sample must not look like a step, and so a kick.
      lastInput = tame(input[offset]);
      started = true;
    }
    float before = lastInput;
    float filtered = lastOutput;
    for (int i = 0; i < length; i++) {
      float sample = tame(input[offset + i]);
      filtered = sample - before + pole * filtered;
      if (Math.abs(filtered) < QUIETEST) {
        filtered = 0;
      }
      before = sample;
      output[i] = filtered;
    }
    lastInput = before;
    lastOutput = filtered;
  }

  private static float tame(float sample) {
    if (Math.abs(sample) <= LOUDEST) {
      return sample;
    }
    return Float.isFinite(sample) ? Math.copySign(LOUDEST, sample) : 0;
  }
}
