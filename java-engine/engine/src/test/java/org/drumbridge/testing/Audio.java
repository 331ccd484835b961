package org.drumbridge.testing;

import java.util.Arrays;
import java.util.Random;
import org.drumbridge.Piece;
import org.drumbridge.internal.demo.DemoGroove;
import org.drumbridge.internal.demo.DrumSynth;

/** Test signals. Those without a rate are at 44.1 kHz. */
public final class Audio {
  public static final int RATE = 44_100;

  private static final float[] GROOVE = DemoGroove.audio();

  private Audio() {}

  /** The start of the demo groove, by linear interpolation, which the engine does not use. */
  public static float[] groove(int rate, double seconds) {
    float[] audio = new float[(int) (seconds * rate)];
    for (int i = 0; i < audio.length; i++) {
      double at = (double) i * RATE / rate;
      int index = (int) at;
      audio[i] = (float) (GROOVE[index] + (at - index) * (GROOVE[index + 1] - GROOVE[index]));
    }
    return audio;
  }

  /** Strokes 0.3 s apart, the first at 0.3 s, each from another synthesised kit. */
  public static float[] strokes(long firstSeed, float gain, Piece... pieces) {
    int gap = strokePosition(0);
    float[] audio = new float[(pieces.length + 1) * gap];
    for (int stroke = 0; stroke < pieces.length; stroke++) {
      float[] sound = Arrays.copyOf(DrumSynth.strike(pieces[stroke], firstSeed + stroke), gap);
      for (int i = 0; i < gap; i++) {
        audio[strokePosition(stroke) + i] = gain * sound[i] * Math.min(1, (gap - i) / 4000f);
      }
    }
    return audio;
  }

  public static int strokePosition(int stroke) {
    return (stroke + 1) * RATE * 3 / 10;
  }

  public static float[] sine(int rate, double hz, double gain, double seconds) {
    float[] audio = new float[(int) (seconds * rate)];
    for (int i = 0; i < audio.length; i++) {
      audio[i] = (float) (gain * Math.sin(2 * Math.PI * hz * i / rate));
    }
    return audio;
  }

  public static float[] noise(double gain, double seconds) {
    Random random = new Random(1);
    float[] audio = new float[(int) (seconds * RATE)];
    for (int i = 0; i < audio.length; i++) {
      audio[i] = (float) (gain * random.nextGaussian());
    }
    return audio;
  }
}
