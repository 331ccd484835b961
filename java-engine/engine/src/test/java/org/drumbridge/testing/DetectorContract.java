package org.drumbridge.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.drumbridge.Hit;
import org.drumbridge.internal.detect.Detector;
import org.drumbridge.internal.detect.HitSink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the plugin relies on in every causal detector. */
public abstract class DetectorContract {
  protected abstract Detector open(int sampleRate, HitSink sink);

  protected abstract double promisedLookAheadMs();

  @ParameterizedTest
  @ValueSource(ints = {22_050, 44_100, 48_000, 192_000})
  void shouldFindTheSameHitsHoweverTheAudioIsCut(int rate) {
    float[] audio = Audio.groove(rate, 2);
    List<Hit> whole = HeardHits.of(sink -> open(rate, sink), audio);
    assertTrue(whole.size() >= 3, "heard only " + whole);
    for (int seed = 0; seed < 7; seed++) {
      Random random = new Random(seed);
      int largest = 2 << 2 * seed;
      assertEquals(
          whole,
          HeardHits.of(sink -> open(rate, sink), audio, () -> random.nextInt(largest + 1)),
          "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {22_050, 44_100, 48_000, 96_000})
  void shouldGiveEachHitUnchangedFromAudioCutAtItsLookAhead(int rate) {
    float[] audio = Audio.groove(rate, 2);
    List<Hit> whole = HeardHits.of(sink -> open(rate, sink), audio);
    assertTrue(whole.size() >= 3, "heard only " + whole);
    int lookAhead = (int) Math.ceil(promisedLookAheadMs() * rate / 1000);
    for (Hit hit : whole) {
      HeardHits heard = new HeardHits();
      try (Detector detector = open(rate, heard)) {
        assertTrue(detector.lookAheadSamples() <= lookAhead);
        detector.process(audio, 0, (int) Math.min(audio.length, hit.samplePosition() + lookAhead));
      }
      assertTrue(heard.sorted().contains(hit), hit + " is not in " + heard.sorted());
    }
  }

  @Test
  void shouldReportNoHitBeforeTheSettledPosition() {
    float[] audio = Audio.groove(48_000, 2);
    long[] settled = {0, 0};
    HitSink sink =
        (position, piece, velocity, needed, accepted) -> {
          assertTrue(position >= settled[0]);
          settled[1]++;
        };
    try (Detector detector = open(48_000, sink)) {
      for (int done = 0; done < audio.length; done += 32) {
        detector.process(audio, done, 32);
        settled[0] = detector.settledPosition();
        assertTrue(settled[0] >= done + 32 - detector.lookAheadSamples());
      }
    }
    assertTrue(settled[1] >= 3);
  }

  @Test
  void shouldForgetEverythingAtARestart() {
    float[] audio = Audio.groove(48_000, 2);
    List<Hit> fresh = HeardHits.of(sink -> open(48_000, sink), audio);
    HeardHits heard = new HeardHits();
    try (Detector detector = open(48_000, heard)) {
      detector.restart(-1_000_000);
      detector.process(audio, 0, 12_100);
      detector.restart(0);
      detector.process(audio, 0, audio.length);
      detector.finish();
    }
    assertEquals(fresh, heard.sorted().stream().filter(hit -> hit.samplePosition() >= 0).toList());
  }
}
