package org.drumbridge.internal.detect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.drumbridge.Hit;
import org.drumbridge.Piece;
import org.drumbridge.internal.model.Model;
import org.drumbridge.internal.model.ModelFolder;
import org.drumbridge.testing.Audio;
import org.drumbridge.testing.DetectorContract;
import org.drumbridge.testing.HeardHits;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class ModelDetectorTest {
  @Nested
  class Bus extends Causal {
    Bus() {
      super("bus", 30);
    }
  }

  @Nested
  class Live extends Causal {
    Live() {
      super("live", 10);
    }
  }

  @Nested
  class Tsrnn extends Causal {
    Tsrnn() {
      super("tsrnn", 53.3);
    }
  }

  abstract static class Causal extends DetectorContract {
    private final String name;
    private final double lookAheadMs;
    private Model model;

    Causal(String name, double lookAheadMs) {
      this.name = name;
      this.lookAheadMs = lookAheadMs;
    }

    @BeforeEach
    void load() throws IOException {
      model = Model.load(ModelFolder.resolve(name));
    }

    @AfterEach
    void close() {
      model.close();
    }

    @Override
    protected Detector open(int sampleRate, HitSink sink) {
      return Detectors.streaming(model, sampleRate, sink);
    }

    @Override
    protected double promisedLookAheadMs() {
      return lookAheadMs;
    }

    @Test
    void shouldFindTheSameHitsManyFramesAtATime() {
      float[] audio = Audio.groove(48_000, 10);
      List<Hit> streamed = HeardHits.of(sink -> open(48_000, sink), audio);
      List<Hit> chunked = HeardHits.of(sink -> Detectors.offline(model, 48_000, sink, null), audio);
      assertTrue(streamed.size() > 30);
      assertEquals(streamed.size(), chunked.size());
      for (int i = 0; i < streamed.size(); i++) {
        // Matrix products round differently by their size.
        assertEquals(streamed.get(i).samplePosition(), chunked.get(i).samplePosition(), 2);
        assertEquals(streamed.get(i).velocity(), chunked.get(i).velocity(), 1);
      }
    }

    @Test
    void shouldLetMoreHitsInAtAHigherSensitivity() {
      assertTrue(countAt(0) < countAt(1));
    }

    private int countAt(float sensitivity) {
      return HeardHits.of(
              sink -> {
                Detector detector = open(Audio.RATE, sink);
                for (Piece piece : Piece.values()) {
                  detector.setSensitivity(piece, sensitivity);
                }
                return detector;
              },
              Audio.groove(Audio.RATE, 11))
          .size();
    }
  }
}
