package org.drumbridge.internal.teach;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The audio around one taught hit, at the engine's rate. It is kept as sound, and longer than the
 * present encoder needs, so that a later one can embed it again.
 *
 * @param peak what full scale of the samples stands for
 * @param pcm 16-bit little-endian samples, with the hit at {@link #SAMPLES_BEFORE}
 */
record Example(Sound sound, float peak, byte[] pcm) {
  static final int SAMPLES_BEFORE = 1536;
  static final int SAMPLES_AFTER = 2560;
  static final int SAMPLES = SAMPLES_BEFORE + SAMPLES_AFTER;

  static Example cut(Sound sound, float[] audio, int hit) {
    int start = hit - SAMPLES_BEFORE;
    float peak = Float.MIN_NORMAL;
    for (int i = 0; i < SAMPLES; i++) {
      peak = Math.max(peak, Math.abs(audio[start + i]));
    }
    ByteBuffer pcm = ByteBuffer.allocate(SAMPLES * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < SAMPLES; i++) {
      pcm.putShort((short) Math.round(audio[start + i] / peak * Short.MAX_VALUE));
    }
    return new Example(sound, peak, pcm.array());
  }

  float[] audio() {
    ByteBuffer samples = ByteBuffer.wrap(pcm).order(ByteOrder.LITTLE_ENDIAN);
    float[] audio = new float[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      audio[i] = samples.getShort() * peak / Short.MAX_VALUE;
    }
    return audio;
  }
}
