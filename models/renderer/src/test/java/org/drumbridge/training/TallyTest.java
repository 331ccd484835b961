package org.drumbridge.training;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.drumbridge.Piece;
import org.drumbridge.training.pattern.Stroke;
import org.drumbridge.training.score.Tally;
import org.junit.jupiter.api.Test;

class TallyTest {
  @Test
  void shouldMatchEachLabelOnceWithinItsFamilyAndWindow() {
    List<Stroke> labels =
        List.of(at(1, Piece.CLOSED_HAT), at(2, Piece.KICK), at(3, Piece.SNARE), at(4, Piece.RIDE));
    List<Stroke> notes =
        List.of(
            at(1.01, Piece.OPEN_HAT),
            at(1.02, Piece.OPEN_HAT),
            at(2.06, Piece.KICK),
            at(3, Piece.KICK));
    Tally tally = new Tally(0.05).add(labels, notes);
    assertEquals(0.25, tally.fMeasure());
    assertEquals(10, tally.biasMs(), 1e-6);
  }

  private static Stroke at(double seconds, Piece piece) {
    return new Stroke(seconds, piece, 1);
  }
}
