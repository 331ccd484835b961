package org.drumbridge.internal.live;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.drumbridge.internal.detect.Detector;
import org.drumbridge.internal.detect.Detectors;
import org.drumbridge.internal.detect.HitSink;
import org.drumbridge.internal.model.Model;
import org.drumbridge.internal.teach.TaughtKit;
import org.drumbridge.internal.teach.TeachModels;

/** Chooses an instance's detector. The few models behind them are loaded once for all, and kept. */
final class LiveDetectors {
  private static final String KIT_SOURCE = "The taught kit";
  private static final String REMEDY = ". Install DrumBridge again.";

  private static final Map<Path, Model> MODELS = new HashMap<>();
  private static final Map<Path, TeachModels> TEACH_MODELS = new HashMap<>();

  private LiveDetectors() {}

  /** The taught kit's detector if it plays notes, else the model's. The JSON may be empty. */
  static Function<HitSink, Detector> choose(
      Path modelFolder, String modelName, String taughtKitJson, int sampleRate) throws IOException {
    TaughtKit kit = parse(taughtKitJson);
    if (kit.playsNotes()) {
      TeachModels models = teachModels(modelFolder, kit);
      return hits -> kit.detector(models, sampleRate, hits);
    }
    Model model = model(modelFolder.resolve(modelName + ".onnx"));
    return hits -> Detectors.streaming(model, sampleRate, hits);
  }

  private static TaughtKit parse(String json) throws IOException {
    if (json.isEmpty()) {
      return TaughtKit.EMPTY;
    }
    try {
      return TaughtKit.fromJson(JsonParser.parseString(json).getAsJsonObject(), KIT_SOURCE);
    } catch (JsonParseException | IllegalStateException e) {
      throw new IOException(KIT_SOURCE + " is damaged. Clear it, or load its preset again.", e);
    }
  }

  private static Model model(Path file) throws IOException {
    synchronized (MODELS) {
      if (!MODELS.containsKey(file)) {
        MODELS.put(file, load(file));
      }
      return MODELS.get(file);
    }
  }

  private static Model load(Path file) throws IOException {
    Model model;
    try {
      model = Model.load(file);
    } catch (IOException e) {
      throw new IOException(e.getMessage() + REMEDY, e);
    }
    try {
      WarmUp.run(hits -> Detectors.streaming(model, WarmUp.SAMPLE_RATE, hits));
    } catch (IllegalArgumentException e) {
      model.close();
      throw new IOException(file + ": " + e.getMessage() + REMEDY, e);
    }
    return model;
  }

  private static TeachModels teachModels(Path folder, TaughtKit kit) throws IOException {
    synchronized (TEACH_MODELS) {
      if (!TEACH_MODELS.containsKey(folder)) {
        try {
          TEACH_MODELS.put(folder, TeachModels.load(folder));
        } catch (IOException e) {
          throw new IOException(e.getMessage() + REMEDY, e);
        }
        WarmUp.run(hits -> kit.detector(TEACH_MODELS.get(folder), WarmUp.SAMPLE_RATE, hits));
      }
      return TEACH_MODELS.get(folder);
    }
  }
}
