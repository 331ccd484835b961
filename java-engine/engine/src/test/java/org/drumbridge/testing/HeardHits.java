package org.drumbridge.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.drumbridge.Hit;
import org.drumbridge.Piece;
import org.drumbridge.internal.detect.Detector;
import org.drumbridge.internal.detect.HitSink;

/** Collects the hits that a detector accepts. */
public final class HeardHits implements HitSink {
  private final List<Hit> hits = new ArrayList<>();

  public static List<Hit> of(Function<HitSink, Detector> factory, float[] audio) {
    return of(factory, audio, () -> audio.length);
  }

  public static List<Hit> of(
      Function<HitSink, Detector> factory, float[] audio, IntSupplier blockSizes) {
    HeardHits heard = new HeardHits();
    try (Detector detector = factory.apply(heard)) {
      for (int done = 0; done < audio.length; ) {
        int count = Math.min(blockSizes.getAsInt(), audio.length - done);
        detector.process(audio, done, count);
        done += count;
      }
      detector.finish();
    }
    return heard.sorted();
  }

  @Override
  public void hit(long position, Piece piece, int velocity, float needed, boolean accepted) {
    if (accepted) {
      hits.add(new Hit(position, piece, velocity));
    }
  }

  public List<Hit> sorted() {
    return hits.stream()
        .sorted(Comparator.comparingLong(Hit::samplePosition).thenComparing(Hit::piece))
        .toList();
  }
}
