package org.drumbridge.internal.signal;

/** The size of the largest sample in a stretch of audio. */
public final class Peak {
  private Peak() {}

  /** From {@code from} up to, but without, {@code to}. The samples must not be NaN. */
  public static float of(float[] samples, int from, int to) {
    // Without their sign, floats sort as their bits do, and integers compare without branching.
    int bits = 0;
    for (int i = from; i < to; i++) {
      bits = Math.max(bits, Float.floatToRawIntBits(samples[i]) & Integer.MAX_VALUE);
    }
    return Float.intBitsToFloat(bits);
  }
}
