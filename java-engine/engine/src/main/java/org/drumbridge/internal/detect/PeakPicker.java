package org.drumbridge.internal.detect;

/** Finds the peaks in one family's onset activations. */
interface PeakPicker {
  /**
   * Takes the next activation and judges the frame {@link #delayFrames} before it.
   *
   * @return 0 if that frame is no peak, or else its salience, to hold against the threshold
   */
  float next(float activation);

  int delayFrames();

  void reset();
}
