package org.drumbridge.internal.signal;

import java.util.Arrays;

/** Input filter, resampler and spectrogram in a row: what every model hears, in training too. */
public final class FrontEnd {
  private final InputFilter filter;
  private final Resampler resampler;
  private final Spectrogram spectrogram;
  private final BandPeaks peaks;
  private final float[] block = new float[2048];

  public FrontEnd(FeatureSpec spec, int sampleRate, FrameSink sink) {
    this(spec, sampleRate, sink, null);
  }

  /** The band peaks, unless null, hear each sample just before the spectrogram does. */
  public FrontEnd(FeatureSpec spec, int sampleRate, FrameSink sink, BandPeaks peaks) {
    this.peaks = peaks;
    spectrogram = new Spectrogram(spec, sink);
    resampler = new Resampler(sampleRate, this::analyse);
    filter = new InputFilter(sampleRate);
  }

  /** Forgets all input. Returns the number of the next frame, given the next sample's position. */
  public long restart(long position) {
    filter.reset();
    long resampled = resampler.restart(position);
    if (peaks != null) {
      peaks.restart(resampled);
    }
    return spectrogram.restart(resampled);
  }

  public void process(float[] samples, int offset, int length) {
    for (int done = 0; done < length; done += block.length) {
      int count = Math.min(block.length, length - done);
      filter.filter(samples, offset + done, count, block);
      resampler.process(block, 0, count);
    }
  }

  /** Appends silence behind the filter, where the end of a DC offset is no step. */
  public void pad(int length) {
    Arrays.fill(block, 0);
    for (int done = 0; done < length; done += block.length) {
      resampler.process(block, 0, Math.min(block.length, length - done));
    }
  }

  private void analyse(float[] samples, int offset, int length) {
    if (peaks != null) {
      peaks.accept(samples, offset, length);
    }
    spectrogram.accept(samples, offset, length);
  }
}
