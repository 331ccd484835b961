package org.drumbridge.training.mix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.drumbridge.internal.demo.Biquad;
import org.drumbridge.training.sound.Dice;
import org.drumbridge.training.sound.Samples;

/** Sounds that must give no note: hiss, mains hum and talk. */
public final class Background {
  private static final int MOST_UTTERANCES = 900;

  private final List<float[]> utterances = new ArrayList<>();

  public Background(List<Path> speechFolders) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path folder : speechFolders) {
      files.addAll(Samples.audioFilesIn(folder));
    }
    int stride = 1 + files.size() / MOST_UTTERANCES;
    for (int i = 0; i < files.size(); i += stride) {
      float[] speech = Samples.read(files.get(i));
      utterances.add(Samples.scale(speech, 1 / (Samples.peak(speech) + 1e-6)));
    }
  }

  public static float[] hiss(int length, Dice dice) {
    float[] noise = dice.whiteNoise(length);
    if (dice.chance(0.7)) {
      float[] rumble = Biquad.lowPass(dice.ratioBetween(60, 3000)).apply(noise.clone());
      Samples.add(noise, 0, rumble, dice.gainBetweenDb(5, 35));
    }
    return noise;
  }

  public static float[] hum(int length, Dice dice) {
    float[] cycle = new float[Samples.RATE / (dice.chance(0.5) ? 50 : 60)];
    double slope = dice.between(0.3, 3);
    for (int harmonic = 1 + dice.below(40); harmonic > 0; harmonic--) {
      double gain = dice.between(0.2, 1) * Math.pow(harmonic, -slope);
      double phase = dice.between(0, 2 * Math.PI);
      for (int i = 0; i < cycle.length; i++) {
        cycle[i] += (float) (gain * Math.sin(2 * Math.PI * harmonic * i / cycle.length + phase));
      }
    }
    float[] hum = new float[length];
    for (int start = 0; start < length; start += cycle.length) {
      Samples.add(hum, start, cycle, 1);
    }
    return hum;
  }

  /** Words in a row, by speakers made larger and smaller. Silence if there are no recordings. */
  float[] talk(int length, Dice dice) {
    float[] talk = new float[length];
    double speed = dice.ratioBetween(0.7, 1.15);
    for (int at = dice.below(Samples.RATE); at < length && !utterances.isEmpty(); ) {
      float[] words = dice.pick(utterances);
      new Voice(words, speed, dice.gainBetweenDb(-8, 0), 0, 1e3).play(talk, at, length, 1);
      at += 1 + (int) (words.length / speed * dice.between(0.5, 1.1));
    }
    Biquad.bell(dice.ratioBetween(3000, 12_000), 0.5, dice.between(-3, 12)).apply(talk);
    return talk;
  }
}
