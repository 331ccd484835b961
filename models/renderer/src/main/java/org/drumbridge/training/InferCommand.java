package org.drumbridge.training;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.drumbridge.internal.model.ChunkInference;
import org.drumbridge.internal.model.FrameInference;
import org.drumbridge.internal.model.Inference;
import org.drumbridge.internal.model.Model;
import org.drumbridge.internal.signal.FrameSink;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "infer", description = "Runs a model as the engine does, to check its export.")
final class InferCommand implements Callable<Integer> {
  @Parameters(index = "0")
  private Path modelFile;

  @Parameters(index = "1", description = "Frames of big-endian floats.")
  private Path featureFile;

  @Parameters(index = "2")
  private Path rowFile;

  @Override
  public Integer call() throws IOException {
    FloatBuffer features = ByteBuffer.wrap(Files.readAllBytes(featureFile)).asFloatBuffer();
    try (Model model = Model.load(modelFile)) {
      float[] frame = new float[model.description().features().width()];
      int frames = features.remaining() / frame.length;
      ByteBuffer bytes =
          ByteBuffer.allocate(frames * model.description().outputWidth() * Float.BYTES);
      FloatBuffer rows = bytes.asFloatBuffer();
      FrameSink sink = (row, referenceDb) -> rows.put(row);
      try (Inference inference =
          model.description().isCausal()
              ? new FrameInference(model, sink)
              : new ChunkInference(model, sink)) {
        while (features.hasRemaining()) {
          features.get(frame);
          inference.accept(frame, 0);
        }
        inference.finish();
      }
      Files.write(rowFile, bytes.array());
    }
    return 0;
  }
}
