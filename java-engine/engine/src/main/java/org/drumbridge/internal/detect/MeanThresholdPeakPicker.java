package org.drumbridge.internal.detect;

import java.util.Arrays;
import org.drumbridge.internal.model.ModelDescription.Picking;

/**
 * The offline picker of Southall, Stables and Hockman (2017), equations 13 to 15: a peak is the
 * maximum of Ω frames on each side, and must pass λ times the mean of θ frames on each side, kept
 * between tmin and tmax. The salience is scaled so that passing tmin means passing that threshold.
 */
final class MeanThresholdPeakPicker implements PeakPicker {
  private final Picking picking;
  private final float lowestThreshold;
  private final int centre;
  private final float[] window;

  MeanThresholdPeakPicker(Picking picking, float lowestThreshold) {
    this.picking = picking;
    this.lowestThreshold = lowestThreshold;
    centre = Math.max(picking.meanFrames(), picking.peakFrames());
    window = new float[2 * centre + 1];
  }

  @Override
  public float next(float activation) {
    System.arraycopy(window, 1, window, 0, window.length - 1);
    window[window.length - 1] = activation;
    float candidate = window[centre];
    for (int distance = 1; distance <= picking.peakFrames(); distance++) {
      if (window[centre - distance] > candidate || window[centre + distance] > candidate) {
        return 0;
      }
    }
    float sum = 0;
    for (int i = centre - picking.meanFrames(); i <= centre + picking.meanFrames(); i++) {
      sum += window[i];
    }
    float threshold = picking.meanGain() * sum / (2 * picking.meanFrames() + 1);
    return candidate / Math.min(picking.meanCeiling(), Math.max(1, threshold / lowestThreshold));
  }

  @Override
  public int delayFrames() {
    return centre;
  }

  @Override
  public void reset() {
    Arrays.fill(window, 0);
  }
}
