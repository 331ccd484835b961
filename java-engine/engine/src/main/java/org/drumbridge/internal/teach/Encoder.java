package org.drumbridge.internal.teach;

import java.nio.FloatBuffer;
import org.drumbridge.internal.model.PinnedTensors;
import org.drumbridge.internal.signal.HitPicture;

/** Turns a hit into a point, near to those of hits that sound alike. For one thread. */
public final class Encoder implements AutoCloseable {
  private final EncoderFile model;
  private final HitPicture painter;
  private final float[] picture;
  private final FloatBuffer input;
  private final FloatBuffer output;
  private final PinnedTensors inputs = new PinnedTensors();
  private final PinnedTensors outputs = new PinnedTensors();

  public Encoder(EncoderFile model) {
    this.model = model;
    painter = model.newPicture();
    picture = new float[painter.width()];
    input = PinnedTensors.allocate(picture.length);
    output = PinnedTensors.allocate(model.embeddingWidth());
    inputs.pin("pictures", input, 1, picture.length);
    outputs.pin("embeddings", output, 1, model.embeddingWidth());
  }

  /** Embeds the hit at index {@code hit} of audio at the engine's rate. Allocates nothing. */
  public float[] embed(float[] audio, int hit, float[] embedding) {
    painter.draw(audio, hit, picture);
    input.put(0, picture);
    model.file().run(inputs, outputs);
    output.get(0, embedding);
    return embedding;
  }

  float[] embed(Example example) {
    return embed(example.audio(), Example.SAMPLES_BEFORE, new float[model.embeddingWidth()]);
  }

  @Override
  public void close() {
    inputs.close();
    outputs.close();
  }
}
