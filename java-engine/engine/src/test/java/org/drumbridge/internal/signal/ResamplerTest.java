package org.drumbridge.internal.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.FloatBuffer;
import org.drumbridge.testing.Audio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplerTest {
  @ParameterizedTest
  @ValueSource(ints = {8000, 22_050, 32_000, 44_100, 44_101, 48_000, 88_200, 96_000, 192_000})
  void shouldKeepAToneInLevelAndPhase(int rate) {
    FloatBuffer output = resampled(rate, Audio.sine(rate, 3000, 1, 2));
    float[] wanted = Audio.sine(Audio.RATE, 3000, 1, 2);
    assertEquals(wanted.length, output.position(), 100);
    for (int i = 200; i < output.position(); i++) {
      assertEquals(wanted[i], output.get(i), 0.005);
    }
  }

  @Test
  void shouldNotFoldUltrasoundIntoTheBands() {
    FloatBuffer output = resampled(96_000, Audio.sine(96_000, 36_000, 1, 0.1));
    for (int i = 200; i < output.position(); i++) {
      assertEquals(0, output.get(i), 0.002);
    }
  }

  @Test
  void shouldRefuseAnAbsurdRate() {
    assertThrows(IllegalArgumentException.class, () -> resampled(0, new float[1]));
  }

  private static FloatBuffer resampled(int rate, float[] input) {
    FloatBuffer output = FloatBuffer.allocate(3 * Audio.RATE);
    new Resampler(rate, output::put).process(input, 0, input.length);
    return output;
  }
}
