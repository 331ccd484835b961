package org.drumbridge.cli.doctor;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.drumbridge.Hit;
import org.drumbridge.Transcriber;
import org.drumbridge.internal.demo.DemoGroove;
import org.drumbridge.internal.model.ModelFolder;

/** Plays the first second of the demo groove to each installed model. */
final class EngineCheck {
  private static final int SECOND_SAMPLES = DemoGroove.SAMPLE_RATE;
  private static final int TOLERANCE_SAMPLES = SECOND_SAMPLES * 30 / 1000;

  private EngineCheck() {}

  static void run(Report report) throws IOException {
    List<String> models = ModelFolder.names();
    if (models.isEmpty()) {
      report.problem("no models in " + ModelFolder.folder() + ". Install DrumBridge again.");
    }
    float[] audio = DemoGroove.audio();
    for (String model : models) {
      report.attempt(() -> play(audio, model, report));
    }
  }

  private static void play(float[] audio, String model, Report report) throws IOException {
    List<Hit> heard = new ArrayList<>();
    try (Transcriber transcriber =
        Transcriber.open(ModelFolder.resolve(model), DemoGroove.SAMPLE_RATE, heard::add)) {
      transcriber.process(audio, 0, SECOND_SAMPLES);
      transcriber.finish();
    }
    List<Hit> played =
        DemoGroove.hits().stream().filter(hit -> hit.samplePosition() < SECOND_SAMPLES).toList();
    long found = played.stream().filter(hit -> isAmong(heard, hit)).count();
    String finding =
        "model "
            + model
            + " found "
            + found
            + " of "
            + played.size()
            + " hits in a second of drums";
    if (found > 0) {
      report.ok(finding);
    } else {
      report.problem(finding);
    }
  }

  private static boolean isAmong(List<Hit> heard, Hit played) {
    return heard.stream()
        .filter(hit -> hit.piece() == played.piece())
        .anyMatch(
            hit -> Math.abs(hit.samplePosition() - played.samplePosition()) <= TOLERANCE_SAMPLES);
  }
}
