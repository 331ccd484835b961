package org.drumbridge.training.teach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.drumbridge.Piece;
import org.drumbridge.internal.demo.Biquad;
import org.drumbridge.training.mix.Clip;
import org.drumbridge.training.mix.Label;
import org.drumbridge.training.mix.Studio;
import org.drumbridge.training.pattern.Pattern;
import org.drumbridge.training.sound.Dice;
import org.drumbridge.training.sound.Samples;

/** One sound after another, for the onset model, which labels them all as its one piece. */
public final class Performance {
  private Performance() {}

  public static Clip play(Repertoire repertoire, int length, Dice dice) {
    List<InventedSound> sounds = repertoire.draw(dice);
    float[] mix = new float[length];
    List<Label> labels = new ArrayList<>();
    double stepSeconds = dice.ratioBetween(0.07, 0.35);
    boolean rings = dice.chance(0.4);
    int at = dice.chance(0.04) ? length : Math.max(0, Samples.count(dice.between(-0.2, 0.5)));
    while (at < length) {
      int steps = 1 + dice.weighted(new double[] {6, 4, 1, 1});
      int gap = Samples.count(stepSeconds * (steps + dice.between(-0.15, 0.15)));
      float[] stroke = dice.pick(sounds).strike(rings ? Samples.RATE / 2 : gap, dice);
      Samples.add(mix, at, stroke, 1);
      double levelDb = Samples.decibels(Samples.rms(stroke, Samples.count(0.03)));
      labels.add(new Label(at, Piece.KICK, levelDb));
      if (gap > Samples.count(0.2) && dice.chance(0.25)) {
        Samples.add(mix, at + gap / 3, breath(gap * 2 / 3, dice), dice.gainBetweenDb(-45, -18));
      }
      at += gap;
    }
    if (dice.chance(0.4)) {
      Studio.reflect(mix, dice);
    }
    if (dice.chance(0.2)) {
      Studio.reverberate(mix, dice);
    }
    new Microphone(length, dice).record(mix, dice);
    if (dice.chance(0.2)) {
      gate(mix, labels, dice);
    }
    double gainDb = dice.between(-25, 0);
    labels.replaceAll(
        each -> new Label(each.samplePosition(), Piece.KICK, each.levelDb() + gainDb));
    return new Clip(
        Samples.scale(mix, Samples.gain(gainDb)), labels, new Pattern(List.of(), 0, 0.5, 0));
  }

  private static float[] breath(int length, Dice dice) {
    float[] breath = dice.whiteNoise(length);
    Biquad.bell(dice.ratioBetween(600, 4000), 2, dice.between(0, 12)).apply(breath);
    Biquad.lowPass(dice.ratioBetween(2000, 12_000)).apply(breath);
    double rise = Samples.count(dice.between(0.04, 0.12));
    for (int i = 0; i < length; i++) {
      breath[i] *=
          (float) Math.min(Math.min(1, Math.pow(i / rise, 2)), 4.0 * (length - i) / length);
    }
    return breath;
  }

  /** Noise that an edit lets in just before each hit is not the hit. */
  private static void gate(float[] mix, List<Label> labels, Dice dice) {
    int closes = 0;
    for (Label label : labels) {
      int opens = label.samplePosition() - dice.below(Samples.count(0.02));
      if (opens > closes) {
        for (int i = Math.max(0, closes - 200); i < closes; i++) {
          mix[i] *= (closes - i) / 200f;
        }
        Arrays.fill(mix, closes, opens, 0);
      }
      closes = label.samplePosition() + Samples.count(dice.between(0.06, 0.3));
    }
  }
}
