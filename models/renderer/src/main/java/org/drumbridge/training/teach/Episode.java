package org.drumbridge.training.teach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.drumbridge.training.sound.Dice;
import org.drumbridge.training.sound.Samples;

/** Several strokes of each of a few sounds, through one microphone: what an encoder must sort. */
public final class Episode {
  public static final int HIT = 1536;
  public static final int SAMPLES = 2 * HIT;

  private static final int STROKES = 6;
  private static final double MISPLACEMENT_SECONDS = 0.002;

  private Episode() {}

  /** The strokes, sound by sound, each near {@link #HIT}. */
  public static List<float[]> play(Repertoire repertoire, Dice dice) {
    List<InventedSound> sounds = repertoire.draw(dice);
    Microphone microphone = new Microphone(SAMPLES, dice);
    List<float[]> strokes = new ArrayList<>();
    for (InventedSound sound : sounds) {
      for (int stroke = 0; stroke < STROKES; stroke++) {
        float[] audio = new float[SAMPLES];
        int start = HIT + Samples.count(dice.normal(MISPLACEMENT_SECONDS));
        Samples.add(audio, start, sound.strike(SAMPLES, dice), 1);
        // Examples are taught one by one, but played over the tail of the sound before.
        if (dice.chance(0.35)) {
          int gap = Samples.count(dice.ratioBetween(0.07, 0.25));
          float[] earlier = dice.pick(sounds).strike(gap + dice.below(SAMPLES), dice);
          Samples.add(audio, start - gap, earlier, dice.gainBetweenDb(-16, -2));
        }
        microphone.record(audio, dice);
        // A gate or an edit leaves nothing before the hit, not even noise.
        if (dice.chance(0.3)) {
          Arrays.fill(audio, 0, start - dice.below(Samples.count(0.015)), 0);
        }
        strokes.add(audio);
      }
    }
    return strokes;
  }
}
