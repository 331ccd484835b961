package org.drumbridge.internal.teach;

import java.nio.FloatBuffer;
import org.drumbridge.internal.model.PinnedTensors;
import org.drumbridge.internal.signal.HitPicture;

/**
 * Turns a hit into a point, near to those of hits that sound alike: the network's embedding, which
 * is deaf to level, and then the level in dB. For one thread.
 */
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
  public float[] embed(float[] audio, int hit, float[] point) {
    painter.draw(audio, hit, picture);
    input.put(0, picture);
    model.file().run(inputs, outputs);
    output.get(0, point, 0, model.embeddingWidth());
    point[model.embeddingWidth()] = levelDb(audio, hit, model.delaySamples());
    return point;
  }

  public float[] newPoint() {
    return new float[model.embeddingWidth() + 1];
  }

  static float levelDb(float[] audio, int hit, int samples) {
    double energy = 1e-12;
    for (int i = hit; i < hit + samples; i++) {
      energy += audio[i] * audio[i];
    }
    return (float) (10 * Math.log10(energy / samples));
  }

  float[] embed(Example example) {
    return embed(example.audio(), Example.SAMPLES_BEFORE, newPoint());
  }

  @Override
  public void close() {
    inputs.close();
    outputs.close();
  }
}
