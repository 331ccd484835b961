package org.drumbridge.internal.teach;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class NeighboursTest {
  private final Neighbours neighbours =
      new Neighbours(
          List.of(new float[] {0, -20}, new float[] {10, -20}, new float[] {10, -20}),
          new int[] {0, 1, 1},
          5);

  @Test
  void shouldWeighVotesByInverseDistance() {
    // 1/x equals 2/(10 - x) at a third of the way.
    assertEquals(0, neighbours.vote(new float[] {3.3f, -20}, Neighbours.NO_EXAMPLE));
    assertEquals(1, neighbours.vote(new float[] {3.4f, -20}, Neighbours.NO_EXAMPLE));
  }

  @Test
  void shouldGiveALabelLessSay() {
    neighbours.weigh(1, 0.5f);
    assertEquals(0, neighbours.vote(new float[] {4.9f, -20}, Neighbours.NO_EXAMPLE));
  }

  @Test
  void shouldNotLetALeftOutExampleVote() {
    assertEquals(1, neighbours.vote(new float[] {0, -20}, 0));
  }

  @Test
  void shouldLetLevelDecideOnlyBetweenLikeTimbres() {
    Neighbours loudAndSoft =
        new Neighbours(List.of(new float[] {0, 0}, new float[] {10, -60}), new int[] {0, 1}, 1);
    assertEquals(1, loudAndSoft.vote(new float[] {4.8f, -60}, Neighbours.NO_EXAMPLE));
    assertEquals(0, loudAndSoft.vote(new float[] {4, -60}, Neighbours.NO_EXAMPLE));
  }
}
