package org.drumbridge.training;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.drumbridge.Piece;
import org.drumbridge.training.kit.Family;
import org.drumbridge.training.kit.HydrogenKit;
import org.drumbridge.training.kit.Instrument;
import org.drumbridge.training.mix.Voice;
import org.drumbridge.training.pattern.Stroke;
import org.drumbridge.training.sound.Samples;

/** A sampled kit that no model has heard, played plainly. Strength 0 is 30 dB under strength 1. */
record HeldOutKit(String name, List<Instrument> instruments) {
  static final double RANGE_DB = 30;

  private static final Path FOLDER = Path.of("/usr/share/hydrogen/data/drumkits");

  static List<HeldOutKit> all() throws IOException {
    List<HeldOutKit> kits = new ArrayList<>();
    for (String name : RenderCommand.HELD_OUT_KITS) {
      kits.add(new HeldOutKit(name, HydrogenKit.read(FOLDER.resolve(name).resolve("drumkit.xml"))));
    }
    return kits;
  }

  /** Strokes in order of time. */
  float[] play(List<Stroke> strokes) {
    float[] track = new float[Samples.count(strokes.get(strokes.size() - 1).seconds() + 1)];
    for (int i = 0; i < strokes.size(); i++) {
      Stroke stroke = strokes.get(i);
      List<float[]> layers = layersOf(stroke.piece());
      float[] sound = layers.get((int) (stroke.strength() * (layers.size() - 0.01)));
      double mixDb = Family.of(stroke.piece()).isMetal() ? -16 : -6;
      float gain = Samples.gain(mixDb + RANGE_DB * (stroke.strength() - 1));
      double restruck =
          strokes.subList(i + 1, strokes.size()).stream()
              .filter(later -> later.piece() == stroke.piece())
              .mapToDouble(Stroke::seconds)
              .findFirst()
              .orElse(1000);
      new Voice(sound, 1, gain, 0, 1e3)
          .play(track, Samples.count(stroke.seconds()), Samples.count(restruck), 0.03);
    }
    return track;
  }

  @Override
  public String toString() {
    return name;
  }

  private List<float[]> layersOf(Piece piece) {
    return instruments.stream()
        .filter(each -> each.piece() == piece && !each.layers().isEmpty())
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " has no " + piece))
        .layers();
  }
}
