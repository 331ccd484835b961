package org.drumbridge.internal.demo;

import org.drumbridge.internal.signal.Resampler;

/** A second-order filter at the engine's rate, after Bristow-Johnson's equaliser formulae. */
public record Biquad(double b0, double b1, double b2, double a1, double a2) {

  public static Biquad lowPass(double hz) {
    double side = (1 - cos(hz)) / 2;
    return of(side, 2 * side, side, hz, alpha(hz, Math.sqrt(0.5)));
  }

  public static Biquad highPass(double hz) {
    double side = (1 + cos(hz)) / 2;
    return of(side, -2 * side, side, hz, alpha(hz, Math.sqrt(0.5)));
  }

  public static Biquad bell(double hz, double q, double gainDb) {
    double height = Math.pow(10, gainDb / 40);
    double alpha = alpha(hz, q);
    return of(1 + alpha * height, -2 * cos(hz), 1 - alpha * height, hz, alpha / height);
  }

  /** Filters in place, and returns its argument. */
  public float[] apply(float[] samples) {
    double first = 0;
    double second = 0;
    for (int i = 0; i < samples.length; i++) {
      // The offset keeps a decaying tail out of the slow denormal range.
      double input = samples[i] + 1e-15;
      double output = b0 * input + first;
      first = b1 * input + second - a1 * output;
      second = b2 * input - a2 * output;
      samples[i] = (float) output;
    }
    return samples;
  }

  private static Biquad of(double b0, double b1, double b2, double hz, double damping) {
    double a0 = 1 + damping;
    return new Biquad(b0 / a0, b1 / a0, b2 / a0, -2 * cos(hz) / a0, (1 - damping) / a0);
  }

  private static double cos(double hz) {
    return Math.cos(2 * Math.PI * hz / Resampler.ENGINE_RATE);
  }

  private static double alpha(double hz, double q) {
    return Math.sin(2 * Math.PI * hz / Resampler.ENGINE_RATE) / (2 * q);
  }
}
