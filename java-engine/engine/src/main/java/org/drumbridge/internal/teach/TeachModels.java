package org.drumbridge.internal.teach;

import java.io.IOException;
import java.nio.file.Path;
import org.drumbridge.internal.model.Model;
import org.drumbridge.internal.model.ModelFolder;

/** The two networks behind every taught kit. Threads may share them. */
public record TeachModels(Model onsets, EncoderFile encoder) implements AutoCloseable {

  /** Loads the installed ones. The exception's message names the file and the cause. */
  public static TeachModels load() throws IOException {
    return load(ModelFolder.folder());
  }

  /** Loads those in the subfolder {@code teach} of a folder of models. */
  public static TeachModels load(Path modelFolder) throws IOException {
    Path folder = modelFolder.resolve("teach");
    Model onsets = Model.load(folder.resolve("onsets.onnx"));
    try {
      return new TeachModels(onsets, EncoderFile.load(folder.resolve("encoder.onnx")));
    } catch (IOException e) {
      onsets.close();
      throw e;
    }
  }

  /** Close every detector on these models first. */
  @Override
  public void close() {
    onsets.close();
    encoder.close();
  }
}
