package org.drumbridge.internal.mix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.drumbridge.internal.demo.DemoGroove;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DownmixTest {
  private static final int RATE = DemoGroove.SAMPLE_RATE;
  private static final float[] GROOVE = Arrays.copyOf(DemoGroove.audio(), 3 * RATE);

  @Test
  void shouldPassMonoUntouched() {
    assertArrayEquals(GROOVE, mix(GROOVE), 1e-19f);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 1", "0 1", "1 0", "1 -1", "1 -0.5", "0 0 0 0 0 1 0 0", "1 -1 1 -1"})
  void shouldGiveBackOneSignalHoweverItIsSpreadOverChannels(String gains) {
    float[][] channels =
        Arrays.stream(gains.split(" "))
            .map(gain -> scaled(GROOVE, Float.parseFloat(gain)))
            .toArray(float[][]::new);

    float[] mono = mix(channels);

    // Levels and polarities are found within the first millisecond of sound.
    int settled = (int) DemoGroove.hits().get(0).samplePosition() + RATE / 1000;
    for (int i = settled; i < mono.length; i++) {
      assertEquals(GROOVE[i], mono[i], 0.01, "sample " + i);
    }
  }

  @Test
  void shouldKeepOneInvertedDrumAmongOthersThatAgree() {
    float[] both = noise(1, 0.5f);
    float[] left = both.clone();
    float[] right = both.clone();
    float[] inverted = noise(2, 0.1f);
    for (int i = 0; i < left.length; i++) {
      left[i] += inverted[i];
      right[i] -= inverted[i];
    }

    double share =
        (dot(mix(left, right), inverted) - dot(both, inverted)) / dot(inverted, inverted);

    assertTrue(share > 0.2, "kept " + share);
  }

  @Test
  void shouldNotTakeACommonOffsetForAgreement() {
    float[] left = scaled(GROOVE, 0.2f);
    float[] right = scaled(GROOVE, -0.2f);
    for (int i = 0; i < left.length; i++) {
      left[i] += 0.3f;
      right[i] += 0.3f;
    }

    float[] mono = mix(left, right);

    float[] late = Arrays.copyOfRange(mono, RATE, mono.length);
    float[] wanted = Arrays.copyOfRange(GROOVE, RATE, mono.length);
    assertEquals(0.2, dot(late, wanted) / dot(wanted, wanted), 0.02);
  }

  @Test
  void shouldHoldThePolarityOfUnrelatedChannels() {
    float[] left = noise(1, 0.3f);
    float[] right = noise(2, 0.3f);

    float[] mono = mix(left, right);

    assertTrue(Math.abs(dot(mono, right)) / dot(right, right) > 0.45);
    assertEquals(1, dot(mono, mono) / dot(left, left), 0.1);
  }

  @Test
  void shouldTreatBrokenSamplesAsSilence() {
    float[] broken = GROOVE.clone();
    broken[RATE] = Float.NaN;
    broken[RATE + 1] = Float.NEGATIVE_INFINITY;

    float[] mono = mix(broken, GROOVE);

    assertArrayEquals(
        Arrays.copyOfRange(GROOVE, 2 * RATE, 3 * RATE),
        Arrays.copyOfRange(mono, 2 * RATE, 3 * RATE),
        0.01f);
    assertEquals(0, mix(broken)[RATE]);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void shouldNotDependOnBlocksOrOnWhatCameBeforeAReset(int channels) {
    float[][] sources = {GROOVE, noise(3, 0.05f), scaled(GROOVE, -0.7f)};
    float[] interleaved = interleave(Arrays.copyOf(sources, channels));
    Downmix downmix = new Downmix(RATE);
    float[] whole = new float[GROOVE.length];
    downmix.process(interleaved, channels, 0, whole.length, whole);

    downmix.reset();
    Random random = new Random(5);
    float[] pieced = new float[whole.length];
    float[] block = new float[700];
    for (int done = 0; done < whole.length; ) {
      int frames = Math.min(random.nextInt(block.length), whole.length - done);
      downmix.process(interleaved, channels, done, frames, block);
      System.arraycopy(block, 0, pieced, done, frames);
      done += frames;
    }

    assertArrayEquals(whole, pieced);
  }

  @Test
  void shouldRefuseTooManyChannels() {
    assertThrows(
        IllegalArgumentException.class,
        () -> new Downmix(RATE).process(new float[257], 257, 0, 1, new float[1]));
  }

  private static float[] mix(float[]... channels) {
    float[] mono = new float[channels[0].length];
    new Downmix(RATE).process(interleave(channels), channels.length, 0, mono.length, mono);
    return mono;
  }

  private static float[] interleave(float[][] channels) {
    float[] interleaved = new float[channels.length * channels[0].length];
    for (int i = 0; i < interleaved.length; i++) {
      interleaved[i] = channels[i % channels.length][i / channels.length];
    }
    return interleaved;
  }

  private static float[] scaled(float[] samples, float gain) {
    float[] result = new float[samples.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = gain * samples[i];
    }
    return result;
  }

  private static float[] noise(long seed, float level) {
    Random random = new Random(seed);
    float[] noise = new float[GROOVE.length];
    for (int i = 0; i < noise.length; i++) {
      noise[i] = level * (2 * random.nextFloat() - 1);
    }
    return noise;
  }

  private static double dot(float[] one, float[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
