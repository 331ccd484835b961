package org.drumbridge.internal.signal;

/**
 * A few spectrogram frames that are aligned to one hit, not to a grid, and relative to its own
 * peak: what an encoder sees. Frames run from old to new, and each holds its windows in turn.
 */
public final class HitPicture {
  private final BandAnalyser[] analysers;
  private final float[] levelsDb;
  private final int frames;
  private final int hop;
  private final int samplesAfter;
  private final int samplesBefore;

  /** The last frame ends {@code samplesAfter} the hit. */
  public HitPicture(FeatureSpec spec, int frames, int samplesAfter) {
    this.frames = frames;
    this.samplesAfter = samplesAfter;
    hop = spec.hopSamples();
    levelsDb = new float[spec.bands()];
    analysers = new BandAnalyser[spec.windows().size()];
    int longest = 0;
    for (int i = 0; i < analysers.length; i++) {
      analysers[i] = new BandAnalyser(spec, spec.windows().get(i));
      longest = Math.max(longest, spec.windows().get(i).sizeSamples());
    }
    samplesBefore = Math.max(0, (frames - 1) * hop + longest - samplesAfter);
  }

  public int width() {
    return frames * analysers.length * levelsDb.length;
  }

  public int samplesBefore() {
    return samplesBefore;
  }

  public int samplesAfter() {
    return samplesAfter;
  }

  /** Pictures the hit at index {@code hit} of audio at the engine's rate. Allocates nothing. */
  public void draw(float[] audio, int hit, float[] picture) {
    float peak = 1e-6f;
    for (int i = hit; i < hit + samplesAfter; i++) {
      peak = Math.max(peak, Math.abs(audio[i]));
    }
    float floorDb = (float) (20 * Math.log10(peak)) - Spectrogram.RANGE_DB;
    int at = 0;
    for (int frame = frames - 1; frame >= 0; frame--) {
      for (BandAnalyser analyser : analysers) {
        analyser.analyse(audio, hit + samplesAfter - frame * hop, levelsDb);
        for (float levelDb : levelsDb) {
          picture[at++] = Math.max(0, Math.min(1, (levelDb - floorDb) / Spectrogram.RANGE_DB));
        }
      }
    }
  }
}
