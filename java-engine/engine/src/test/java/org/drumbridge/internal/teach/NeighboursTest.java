package org.drumbridge.internal.teach;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class NeighboursTest {
  private final Neighbours neighbours =
      new Neighbours(
          List.of(new float[] {0}, new float[] {10}, new float[] {10}), new int[] {0, 1, 1}, 5);

  @Test
  void shouldWeighVotesByInverseDistance() {
    // 1/x equals 2/(10 - x) at a third of the way.
    assertEquals(0, neighbours.vote(new float[] {3.3f}, Neighbours.NO_EXAMPLE));
    assertEquals(1, neighbours.vote(new float[] {3.4f}, Neighbours.NO_EXAMPLE));
  }

  @Test
  void shouldNotLetALeftOutExampleVote() {
    assertEquals(1, neighbours.vote(new float[] {0}, 0));
  }
}
