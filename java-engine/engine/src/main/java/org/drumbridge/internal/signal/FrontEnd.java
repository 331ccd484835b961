package org.drumbridge.internal.signal;

import java.util.Arrays;

/** Input filter, resampler and spectrogram in a row: what every model hears, in training too. */
public final class FrontEnd {
  private final InputFilter filter;
  private final Resampler resampler;
  private final Spectrogram spectrogram;
  private final float[] block = new float[2048];

  public FrontEnd(FeatureSpec spec, int sampleRate, FrameSink sink) {
    spectrogram = new Spectrogram(spec, sink);
    resampler = new Resampler(sampleRate, spectrogram);
    filter = new InputFilter(sampleRate);
  }

  /** Forgets all input. Returns the number of the next frame, given the next sample's position. */
  public long restart(long position) {
    filter.reset();
    return spectrogram.restart(resampler.restart(position));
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
}
