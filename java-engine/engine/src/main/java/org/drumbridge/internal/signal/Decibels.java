package org.drumbridge.internal.signal;

/**
 * A logarithm by table, as exact as a float can hold it. {@link Math#log} took an eighth of the
 * whole spectrogram's time.
 */
final class Decibels {
  private static final int MANTISSA_BITS = 23;
  private static final int BITS_IN_A_STEP = 13;
  private static final int STEPS = 1 << MANTISSA_BITS - BITS_IN_A_STEP;
  private static final double DB_PER_DOUBLING = 10 * Math.log10(2);
  private static final double[] DB_FROM_ONE_TO_TWO = new double[STEPS + 1];

  static {
    for (int step = 0; step <= STEPS; step++) {
      DB_FROM_ONE_TO_TWO[step] = 10 * Math.log10(1 + (double) step / STEPS);
    }
  }

  private Decibels() {}

  /** The power must be positive, finite and not denormal. */
  static float ofPower(float power) {
    int bits = Float.floatToRawIntBits(power);
    int doublings = (bits >> MANTISSA_BITS) - Float.MAX_EXPONENT;
    int step = bits >> BITS_IN_A_STEP & STEPS - 1;
    double between = (bits & (1 << BITS_IN_A_STEP) - 1) / (double) (1 << BITS_IN_A_STEP);
    double below = DB_FROM_ONE_TO_TWO[step];
    double above = DB_FROM_ONE_TO_TWO[step + 1];
    return (float) (doublings * DB_PER_DOUBLING + below + between * (above - below));
  }
}
