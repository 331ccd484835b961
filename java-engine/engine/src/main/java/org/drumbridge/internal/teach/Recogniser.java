package org.drumbridge.internal.teach;

import java.util.List;

/** Names a hit after the examples of a kit that it sounds most like. For one thread. */
final class Recogniser implements AutoCloseable {
  /** In doubt, play: a dropped note is worse than a stray one. */
  private static final float IGNORE_SAY = 0.5f;

  private final List<Sound> sounds;
  private final Encoder encoder;
  private final List<float[]> points;
  private final Neighbours neighbours;
  private final float[] point;

  Recogniser(TaughtKit kit, EncoderFile model) {
    sounds = kit.sounds();
    encoder = new Encoder(model);
    points = kit.examples().stream().map(encoder::embed).toList();
    int[] labels = kit.examples().stream().mapToInt(each -> sounds.indexOf(each.sound())).toArray();
    neighbours = new Neighbours(points, labels, model.neighbours());
    if (sounds.contains(Sound.IGNORE)) {
      neighbours.weigh(sounds.indexOf(Sound.IGNORE), IGNORE_SAY);
    }
    point = encoder.newPoint();
  }

  /** Allocates nothing. */
  Sound recognise(float[] audio, int hit) {
    if (points.isEmpty()) {
      return Sound.IGNORE;
    }
    return sounds.get(neighbours.vote(encoder.embed(audio, hit, point), Neighbours.NO_EXAMPLE));
  }

  /** What the other examples make of this one. */
  Sound recogniseLeavingOut(int example) {
    return sounds.get(neighbours.vote(points.get(example), example));
  }

  @Override
  public void close() {
    encoder.close();
  }
}
