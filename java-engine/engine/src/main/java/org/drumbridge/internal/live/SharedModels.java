package org.drumbridge.internal.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.drumbridge.internal.detect.Detectors;
import org.drumbridge.internal.model.Model;
import org.drumbridge.internal.notes.NotePipeline;

/** The few models of the plugin, each loaded once for all instances and kept. */
final class SharedModels {
  private static final int WARM_UP_RATE = 48_000;
  private static final int WARM_UP_FRAMES = 256;
  private static final int WARM_UP_BLOCKS = 100;

  private static final Map<Path, Model> LOADED = new HashMap<>();

  private SharedModels() {}

  static Model get(Path file) throws IOException {
    synchronized (LOADED) {
      Model model = LOADED.get(file);
      if (model == null) {
        model = load(file);
        LOADED.put(file, model);
      }
      return model;
    }
  }

  private static Model load(Path file) throws IOException {
    Model model;
    try {
      model = Model.load(file);
    } catch (IOException e) {
      throw new IOException(e.getMessage() + ". Install DrumBridge again.", e);
    }
    try {
      warmUp(model);
    } catch (IllegalArgumentException e) {
      model.close();
      throw new IOException(file + ": " + e.getMessage() + ". Install DrumBridge again.", e);
    }
    return model;
  }

  /** Interpreted code is too slow for the first hit, so a burst of noise goes first. */
  private static void warmUp(Model model) {
    Random random = new Random(1);
    float[] block = new float[2 * WARM_UP_FRAMES];
    try (NotePipeline pipeline =
        new NotePipeline(
            WARM_UP_RATE,
            hits -> Detectors.streaming(model, WARM_UP_RATE, hits),
            (position, piece, note, velocity, channel, needed, played) -> {})) {
      for (int i = 0; i < WARM_UP_BLOCKS; i++) {
        float level = 1f / (1 << i % 20);
        for (int j = 0; j < block.length; j++) {
          block[j] = level * (random.nextFloat() - 0.5f);
        }
        pipeline.process(block, 2, WARM_UP_FRAMES);
      }
    }
  }
}
