package org.drumbridge.internal.signal;

/** Takes one row of numbers for each spectrogram frame. The array is only lent for the call. */
public interface FrameSink {
  /**
   * @param referenceDb the level, in dB of full scale, that levels in the row are relative to
   */
  void accept(float[] row, float referenceDb);
}
