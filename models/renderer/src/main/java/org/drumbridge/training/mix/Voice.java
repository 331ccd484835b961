package org.drumbridge.training.mix;

import org.drumbridge.training.sound.Samples;

/**
 * One playing of a one-shot.
 *
 * @param speed 2 is an octave up
 * @param dullness from 0, as recorded, towards 1, low-passed
 * @param decaySeconds of an extra decay, as from a damped head
 */
public record Voice(float[] sound, double speed, float gain, float dullness, double decaySeconds) {
  private static final int BLOCK = 64;
  private static final int LEVEL_SAMPLES = Samples.count(0.03);
  private static final float INAUDIBLE = 3e-4f;

  /**
   * Adds the voice to a track. From {@code stopAt} on it dies away within {@code stopSeconds}.
   *
   * @return its RMS over the first 30 ms
   */
  public double play(float[] track, int start, int stopAt, double stopSeconds) {
    int length = (int) Math.min((sound.length - 2) / speed, track.length - start);
    float fall = (float) Math.exp(-BLOCK / (decaySeconds * Samples.RATE));
    float stopFall = (float) Math.exp(-BLOCK / (stopSeconds * Samples.RATE));
    long step = (long) (speed * 0x1p32);
    float envelope = 1;
    float smoothed = 0;
    double energy = 0;
    for (int from = 0; from < length && envelope > INAUDIBLE; from += BLOCK) {
      float next = envelope * fall * (start + from >= stopAt ? stopFall : 1);
      if (start + from >= 0) {
        float level = gain * envelope * (1 - dullness);
        float slope = gain * (next - envelope) * (1 - dullness) / BLOCK;
        int end = Math.min(length, from + BLOCK);
        float blockEnergy = 0;
        for (int i = from; i < end; i++) {
          long at = i * step;
          int index = (int) (at >> 32);
          float fraction = ((int) at >>> 8) * 0x1p-24f;
          float sample = sound[index] + fraction * (sound[index + 1] - sound[index]);
          smoothed = Math.fma(dullness, smoothed, level * sample + 1e-20f);
          level += slope;
          track[start + i] += smoothed;
          blockEnergy += smoothed * smoothed;
        }
        energy += from < LEVEL_SAMPLES ? blockEnergy : 0;
      }
      envelope = next;
    }
    return Math.sqrt(energy / LEVEL_SAMPLES);
  }
}
