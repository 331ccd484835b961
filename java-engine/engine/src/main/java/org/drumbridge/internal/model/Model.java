package org.drumbridge.internal.model;

import ai.onnxruntime.OrtException;
import java.io.IOException;
import java.nio.file.Path;

/** A loaded network that finds hits. It holds no state of a stream, so threads may share it. */
public final class Model implements AutoCloseable {
  private final OnnxFile file;
  private final ModelDescription description;
  private final int stateWidth;

  private Model(OnnxFile file) throws OrtException {
    this.file = file;
    description = ModelDescription.from(file.metadata());
    stateWidth = description.isCausal() ? file.inputWidth("state") : 0;
    if (file.inputWidth("features") != description.features().width()
        || file.outputWidth("outputs") != description.outputWidth()
        || description.isCausal() && file.outputWidth("next_state") != stateWidth) {
      throw new IllegalArgumentException("its network does not fit its description");
    }
  }

  /** Blocks while the file is read. The exception's message names the file and the cause. */
  public static Model load(Path path) throws IOException {
    return OnnxFile.open(path, Model::new);
  }

  public ModelDescription description() {
    return description;
  }

  OnnxFile file() {
    return file;
  }

  int stateWidth() {
    return stateWidth;
  }

  /** Close every detector on this model first. */
  @Override
  public void close() {
    file.close();
  }
}
