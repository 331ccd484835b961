package org.drumbridge.internal.signal;

import org.jtransforms.fft.FloatFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** The level of each log-frequency band in one window of audio. */
final class BandAnalyser {
  static final float SILENCE_DB = -200;

  private static final float SILENCE_POWER = 1e-20f;

  static {
    // JTransforms would otherwise start a thread pool inside the host for large windows.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final FloatFFT_1D fft;
  private final float[] window;
  private final float[] spectrum;
  private final float[] power;
  private final int[] firstBins;
  private final float[][] triangles;

  BandAnalyser(FeatureSpec spec, FeatureSpec.Window shape) {
    int size = shape.sizeSamples();
    fft = new FloatFFT_1D(size);
    window = window(shape);
    spectrum = new float[size];
    firstBins = new int[spec.bands()];
    triangles = new float[spec.bands()][];
    int bins = 0;
    for (int band = 0; band < spec.bands(); band++) {
      double centre = binOfEdge(spec, band + 1, size);
      // A band narrower than a bin interpolates between its two neighbours.
      double below = Math.max(1, centre - binOfEdge(spec, band, size));
      double above = Math.max(1, binOfEdge(spec, band + 2, size) - centre);
      int first = Math.max(0, (int) Math.ceil(centre - below));
      int last = Math.min(size / 2 - 1, (int) (centre + above));
      firstBins[band] = first;
      triangles[band] = new float[last - first + 1];
      for (int bin = first; bin <= last; bin++) {
        triangles[band][bin - first] =
            (float) (1 - (bin < centre ? (centre - bin) / below : (bin - centre) / above));
      }
      bins = Math.max(bins, last + 1);
    }
    power = new float[bins];
  }

  /** Analyses the window that ends just before {@code end}. A full-scale sine reads about 0 dB. */
  void analyse(float[] samples, int end, float[] levelsDb) {
    // One loop to a method: the JIT compiles small methods sooner, and each only once.
    applyWindow(samples, end);
    fft.realForward(spectrum);
    findPower();
    for (int band = 0; band < triangles.length; band++) {
      levelsDb[band] = levelDb(triangles[band], firstBins[band]);
    }
  }

  private void applyWindow(float[] samples, int end) {
    System.arraycopy(samples, end - spectrum.length, spectrum, 0, spectrum.length);
    for (int i = 0; i < spectrum.length; i++) {
      spectrum[i] *= window[i];
    }
  }

  private void findPower() {
    spectrum[1] = 0; // JTransforms packs the Nyquist bin here.
    for (int bin = 0; bin < power.length; bin++) {
      float real = spectrum[2 * bin];
      float imaginary = spectrum[2 * bin + 1];
      power[bin] = real * real + imaginary * imaginary;
    }
  }

  private float levelDb(float[] triangle, int firstBin) {
    float sum = SILENCE_POWER;
    for (int i = 0; i < triangle.length; i++) {
      sum += triangle[i] * power[firstBin + i];
    }
    return Decibels.ofPower(sum);
  }

  private static double binOfEdge(FeatureSpec spec, int edge, int size) {
    double low = spec.lowHz() + spec.cornerHz();
    double high = spec.highHz() + spec.cornerHz();
    double hz = low * Math.pow(high / low, edge / (spec.bands() + 1.0)) - spec.cornerHz();
    return hz * size / Resampler.ENGINE_RATE;
  }

  private static float[] window(FeatureSpec.Window shape) {
    int size = shape.sizeSamples();
    int rise = size - shape.fallSamples();
    float[] window = new float[size];
    for (int i = 0; i < size; i++) {
      double height = i < rise ? (i + 0.5) / rise : (size - i - 0.5) / shape.fallSamples();
      window[i] = (float) ((1 - Math.cos(Math.PI * height)) * 2 / size);
    }
    return window;
  }
}
