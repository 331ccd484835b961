package org.drumbridge.training.teach;

import java.util.ArrayList;
import java.util.List;
import org.drumbridge.internal.demo.Biquad;
import org.drumbridge.training.mix.Background;
import org.drumbridge.training.sound.Dice;
import org.drumbridge.training.sound.Samples;

/** A home recording set-up: its colour, its noise, and how easily it overloads. */
final class Microphone {
  private final List<Biquad> filters = new ArrayList<>();
  private final float[] noise;
  private final float ceiling;

  Microphone(int longestSamples, Dice dice) {
    filters.add(Biquad.bell(dice.ratioBetween(60, 12_000), 0.5, dice.normal(5)));
    filters.add(Biquad.highPass(dice.ratioBetween(20, 150)));
    if (dice.chance(0.3)) {
      double hz = dice.ratioBetween(4000, 12_000);
      filters.addAll(List.of(Biquad.lowPass(hz), Biquad.lowPass(hz), Biquad.lowPass(hz)));
    }
    noise = Background.hiss(2 * longestSamples, dice);
    Samples.scale(noise, dice.gainBetweenDb(-80, -42) / Samples.rms(noise));
    ceiling = dice.chance(0.2) ? dice.gainBetweenDb(-14, -4) : Float.MAX_VALUE;
  }

  float[] record(float[] sound, Dice dice) {
    Samples.add(sound, -dice.below(noise.length - sound.length), noise, 1);
    for (Biquad filter : filters) {
      filter.apply(sound);
    }
    for (int i = 0; i < sound.length; i++) {
      sound[i] = Math.max(-ceiling, Math.min(ceiling, sound[i]));
    }
    return sound;
  }
}
