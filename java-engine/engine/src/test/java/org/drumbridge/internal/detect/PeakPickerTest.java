package org.drumbridge.internal.detect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.drumbridge.internal.model.ModelDescription.Picking;
import org.junit.jupiter.api.Test;

class PeakPickerTest {
  private static final Picking MEAN_THRESHOLD = new Picking(1, 2, 2, 1.5f);

  @Test
  void shouldGiveACausalPeakItsHeightOverTheMeanOfTheLastFrames() {
    assertArrayEquals(
        new float[] {0.2f, 0.7f, 0, 0, 0.3f},
        saliences(new CausalPeakPicker(2), 0.2f, 0.8f, 0.5f, 0.1f, 0.6f),
        1e-6f);
  }

  @Test
  void shouldPickOnlyTheTopOfAHillOffline() {
    assertArrayEquals(
        new float[] {0, 0, 0, 0.6f, 0, 0},
        saliences(new MeanThresholdPeakPicker(MEAN_THRESHOLD, 0.4f), 0.1f, 0.6f, 0.2f, 0, 0, 0),
        1e-6f);
  }

  @Test
  void shouldRaiseTheOfflineThresholdWithTheMeanUpToItsCeiling() {
    // Twice the mean of 0.25 is 1.25 times the lowest threshold.
    assertEquals(0.45f / 1.25f, middleOf(0.2f, 0.2f, 0.45f, 0.2f, 0.2f), 1e-6);
    assertEquals(0.9f / 1.5f, middleOf(0.8f, 0.8f, 0.9f, 0.8f, 0.8f), 1e-6);
  }

  private static float middleOf(float... five) {
    return saliences(new MeanThresholdPeakPicker(MEAN_THRESHOLD, 0.4f), five)[4];
  }

  private static float[] saliences(PeakPicker picker, float... activations) {
    float[] saliences = new float[activations.length];
    for (int i = 0; i < activations.length; i++) {
      saliences[i] = picker.next(activations[i]);
    }
    return saliences;
  }
}
