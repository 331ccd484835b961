package org.drumbridge.cli.transcribe;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.drumbridge.internal.detect.Detectors;
import org.drumbridge.internal.model.Model;
import org.drumbridge.internal.model.ModelFolder;
import org.drumbridge.internal.notes.Settings;
import org.drumbridge.internal.preset.Preset;
import org.drumbridge.internal.teach.TaughtKit;
import org.drumbridge.internal.teach.TeachModels;

/** The models of one run, chosen from its options and loaded once for all files. */
public final class Listener implements AutoCloseable {
  private static final String OFFLINE_MODEL = "bounce";

  private final List<Model> models = new ArrayList<>();
  private TeachModels teachModels;
  private FileTranscriber notes;
  private FileTranscriber beats;

  private Listener() {}

  /**
   * Loads the models.
   *
   * @param modelName the user's choice, which wins over the preset's but not over a taught kit, or
   *     null
   */
  public static Listener open(String modelName, Preset preset, boolean needsBeats)
      throws IOException {
    Listener listener = new Listener();
    try {
      listener.load(modelName, preset, needsBeats);
      return listener;
    } catch (IOException e) {
      listener.close();
      throw e;
    }
  }

  /** Several threads may call this at once. */
  public Transcription transcribe(Path file, DoubleConsumer progress) throws IOException {
    if (beats == null) {
      return notes.transcribe(file, progress);
    }
    Transcription heard = notes.transcribe(file, done -> progress.accept(done / 2));
    Pulse pulse = beats.transcribe(file, done -> progress.accept((1 + done) / 2)).pulse();
    return new Transcription(
        heard.notes(), heard.nearMisses(), heard.waveform(), pulse, heard.warnings());
  }

  /** Whether the notes come from the preset's taught kit, and not from a model. */
  public boolean usesTaughtKit() {
    return teachModels != null;
  }

  @Override
  public void close() {
    models.forEach(Model::close);
    if (teachModels != null) {
      teachModels.close();
    }
  }

  private void load(String modelName, Preset preset, boolean needsBeats) throws IOException {
    TaughtKit kit = preset.kit();
    boolean hasBeats = false;
    if (kit.playsNotes()) {
      teachModels = TeachModels.load();
      notes =
          new FileTranscriber(
              (rate, hits, pulse) -> kit.detector(teachModels, rate, hits), preset.settings());
    } else {
      String byDefault = preset.choosesModel() ? preset.settings().modelName() : OFFLINE_MODEL;
      Model model = loadModel(modelName == null ? byDefault : modelName);
      notes = transcriber(model, preset.settings());
      hasBeats = model.description().hasBeats();
    }
    if (needsBeats && !hasBeats) {
      beats = transcriber(loadModel(OFFLINE_MODEL), new Settings());
    }
  }

  private Model loadModel(String nameOrFile) throws IOException {
    Model model = Model.load(ModelFolder.resolve(nameOrFile));
    models.add(model);
    return model;
  }

  private static FileTranscriber transcriber(Model model, Settings settings) {
    return new FileTranscriber(
        (rate, hits, pulse) -> Detectors.offline(model, rate, hits, pulse), settings);
  }
}
