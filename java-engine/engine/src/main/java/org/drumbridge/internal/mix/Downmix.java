package org.drumbridge.internal.mix;

import java.util.Arrays;

/**
 * Folds any number of channels into one, for listening to drums.
 *
 * <p>A plain average cancels a channel of opposite polarity, and turns a drum on one channel of
 * eight down by 18 dB. Here each channel joins with the polarity that agrees with the mix so far,
 * and the sum is brought to the level of the loudest channel. Copies of one signal, inverted or
 * among silent channels, thus give that signal back. Mono passes untouched.
 *
 * <p>Each output sample depends only on the input up to it, never on block boundaries. Nothing is
 * allocated after construction.
 */
public final class Downmix {
  public static final int MAX_CHANNELS = 256;

  /** Unequal weights keep one drum of opposite polarity among others at -12 dB, not at nothing. */
  private static final double LATER_CHANNEL_WEIGHT = 0.6;

  /** Wide reverb has a correlation near zero, and must not make the polarity flutter. */
  private static final double FLIP_CORRELATION = 0.3;

  /** Levels and polarities change slowly, so a sample of the frames is enough to follow them. */
  private static final int FRAMES_PER_LOOK = 16;

  private static final double MEMORY_SECONDS = 1.0;
  private static final double GLIDES_PER_MEMORY = 100;
  private static final double OFFSET_CUTOFF_HZ = 20;
  private static final double SILENT_POWER = 1e-24;
  private static final float LARGEST_SAMPLE = 1e10f;
  private static final float SMALLEST_SAMPLE = 1e-20f;

  private final double memory;
  private final double offsetRate;
  private final double[] offset = new double[MAX_CHANNELS];
  private final double[] centred = new double[MAX_CHANNELS];
  private final double[] power = new double[MAX_CHANNELS];
  private final double[] mixPowerBefore = new double[MAX_CHANNELS];
  private final double[] agreement = new double[MAX_CHANNELS];
  private final double[] signedWeight = new double[MAX_CHANNELS];
  private final double[] gain = new double[MAX_CHANNELS];
  private double mixPower;
  private int channelsHeard;
  private int framesUntilLook;

  public Downmix(int sampleRate) {
    double looksPerSecond = (double) sampleRate / FRAMES_PER_LOOK;
    memory = Math.exp(-1 / (MEMORY_SECONDS * looksPerSecond));
    offsetRate = 1 - Math.exp(-2 * Math.PI * OFFSET_CUTOFF_HZ / looksPerSecond);
  }

  /** Forgets all that was heard. */
  public void reset() {
    channelsHeard = 0;
  }

  /**
   * Mixes {@code frames} frames, from {@code firstFrame} on, into the start of {@code mono}. NaN,
   * infinity and denormals count as silence.
   */
  public void process(float[] interleaved, int channels, int firstFrame, int frames, float[] mono) {
    if (channels < 1 || channels > MAX_CHANNELS) {
      throw new IllegalArgumentException(channels + " channels; the limit is " + MAX_CHANNELS);
    }
    if (channels == 1) {
      copy(interleaved, firstFrame, frames, mono);
      return;
    }
    for (int done = 0; done < frames; ) {
      int at = (firstFrame + done) * channels;
      if (channels != channelsHeard) {
        begin(interleaved, at, channels);
      }
      if (framesUntilLook == 0) {
        adapt(interleaved, at, channels);
        framesUntilLook = FRAMES_PER_LOOK;
      }
      int count = Math.min(framesUntilLook, frames - done);
      if (channels == 2) {
        addPair(interleaved, at, mono, done, count);
      } else {
        addAll(interleaved, at, channels, mono, done, count);
      }
      framesUntilLook -= count;
      done += count;
    }
  }

  private static void copy(float[] samples, int from, int frames, float[] mono) {
    for (int frame = 0; frame < frames; frame++) {
      mono[frame] = usable(samples[from + frame]);
    }
  }

  /** Stereo is the usual case, and a loop over two channels costs more than its sums. */
  private void addPair(float[] interleaved, int at, float[] mono, int to, int frames) {
    double left = gain[0];
    double right = gain[1];
    for (int frame = 0; frame < frames; frame++) {
      int i = at + 2 * frame;
      mono[to + frame] =
          (float) (left * usable(interleaved[i]) + right * usable(interleaved[i + 1]));
    }
  }

  private void addAll(float[] interleaved, int at, int channels, float[] mono, int to, int frames) {
    for (int frame = 0; frame < frames; frame++) {
      double sum = 0;
      for (int channel = 0; channel < channels; channel++) {
        sum += gain[channel] * usable(interleaved[at + frame * channels + channel]);
      }
      mono[to + frame] = (float) sum;
    }
  }

  private void begin(float[] interleaved, int at, int channels) {
    channelsHeard = channels;
    framesUntilLook = 0;
    mixPower = 0;
    Arrays.fill(power, 0);
    Arrays.fill(mixPowerBefore, 0);
    Arrays.fill(agreement, 0);
    Arrays.fill(signedWeight, LATER_CHANNEL_WEIGHT);
    signedWeight[0] = 1;
    double totalWeight = 1 + LATER_CHANNEL_WEIGHT * (channels - 1);
    for (int channel = 0; channel < channels; channel++) {
      offset[channel] = usable(interleaved[at + channel]);
      gain[channel] = signedWeight[channel] / totalWeight;
    }
  }

  private void adapt(float[] interleaved, int at, int channels) {
    double framePower = centre(interleaved, at, channels);
    if (framePower < SILENT_POWER) {
      return;
    }
    double mix = 0;
    double loudestPower = 0;
    boolean flipped = false;
    for (int channel = 0; channel < channels; channel++) {
      double sample = centred[channel];
      power[channel] = memory * power[channel] + sample * sample + SILENT_POWER * SILENT_POWER;
      loudestPower = power[channel] > loudestPower ? power[channel] : loudestPower;
      if (channel > 0 && opposesMix(channel, mix, sample)) {
        signedWeight[channel] = -signedWeight[channel];
        flipped = true;
      }
      mix += signedWeight[channel] * sample;
    }
    // The remembered mix is the cancelled one after a flip, and would make the level overshoot.
    mixPower = flipped ? powerIfAllAgree(channels) : memory * mixPower + mix * mix;
    double level = Math.min(1 / LATER_CHANNEL_WEIGHT, Math.sqrt(loudestPower / mixPower));
    // Gains jump when sound starts from silence, and glide under steady sound, so nothing clicks.
    double glide = Math.min(1, GLIDES_PER_MEMORY * framePower / loudestPower);
    for (int channel = 0; channel < channels; channel++) {
      gain[channel] += glide * (level * signedWeight[channel] - gain[channel]);
    }
  }

  /** Removes DC offset, which would pass for agreement. Returns the largest power in the frame. */
  private double centre(float[] interleaved, int at, int channels) {
    double largest = 0;
    for (int channel = 0; channel < channels; channel++) {
      double sample = usable(interleaved[at + channel]) - offset[channel];
      sample = Math.abs(sample) < SMALLEST_SAMPLE ? 0 : sample;
      offset[channel] += offsetRate * sample;
      centred[channel] = sample;
      largest = sample * sample > largest ? sample * sample : largest;
    }
    return largest;
  }

  private boolean opposesMix(int channel, double mix, double sample) {
    // The tiny terms keep the sums of a silent channel out of the slow denormal range.
    double floor = SILENT_POWER * SILENT_POWER;
    mixPowerBefore[channel] = memory * mixPowerBefore[channel] + mix * mix + floor;
    double agreed = memory * agreement[channel] + mix * sample + floor * floor;
    agreement[channel] = agreed;
    double needed = FLIP_CORRELATION * FLIP_CORRELATION * mixPowerBefore[channel] * power[channel];
    return agreed * signedWeight[channel] < 0 && agreed * agreed > needed;
  }

  private double powerIfAllAgree(int channels) {
    double amplitude = 0;
    for (int channel = 0; channel < channels; channel++) {
      amplitude += Math.abs(signedWeight[channel]) * Math.sqrt(power[channel]);
    }
    return amplitude * amplitude;
  }

  private static float usable(float sample) {
    float size = Math.abs(sample);
    return size > SMALLEST_SAMPLE && size < LARGEST_SAMPLE ? sample : 0;
  }
}
