package org.drumbridge.cli.transcribe;

import org.drumbridge.internal.signal.Peak;

/** The outline of a recording: its length, and the peak of every 10 ms. */
public final class Waveform {
  /** Three steps of 16 bits: anything less may be dither. */
  private static final double FAINTEST_SOUND_DB = -80;

  private final int sampleRate;
  private final Curve peaks = new Curve();
  private long samples;

  public Waveform(int sampleRate) {
    this.sampleRate = sampleRate;
  }

  public void add(float[] mono, int length) {
    int done = 0;
    while (done < length) {
      int frame = (int) (samples * Curve.FRAMES_PER_SECOND / sampleRate);
      long nextFrameStart = ((frame + 1L) * sampleRate - 1) / Curve.FRAMES_PER_SECOND + 1;
      int count = (int) Math.min(length - done, nextFrameStart - samples);
      peaks.raise(frame, Peak.of(mono, done, done + count));
      done += count;
      samples += count;
    }
  }

  public int sampleRate() {
    return sampleRate;
  }

  public double seconds() {
    return samples / (double) sampleRate;
  }

  public Curve peaks() {
    return peaks;
  }

  /** The largest sample; full scale is 1. */
  public float peak() {
    return peaks.peak(0, peaks.length());
  }

  /** Minus infinity for silence. */
  public double peakDb() {
    return 20 * Math.log10(peak());
  }

  /** False for silence, hiss and hum, whose level hardly moves. */
  boolean hasAttacks() {
    double sum = 0;
    for (int frame = 0; frame < peaks.length(); frame++) {
      sum += peaks.at(frame);
    }
    return peakDb() > FAINTEST_SOUND_DB && sum / peaks.length() < peak() / 2;
  }
}
