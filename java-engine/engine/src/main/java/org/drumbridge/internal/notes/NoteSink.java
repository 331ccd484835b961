package org.drumbridge.internal.notes;

import org.drumbridge.Piece;

/** Receives finished notes, on the thread that feeds the {@link NotePipeline}. */
@FunctionalInterface
public interface NoteSink {
  /**
   * Takes one note, or with {@code played} false a near miss, which is for display only.
   *
   * @param midiChannel 1 to 16
   * @param sensitivityNeeded the least sensitivity at which the hit plays
   */
  void note(
      long samplePosition,
      Piece piece,
      int midiNote,
      int velocity,
      int midiChannel,
      float sensitivityNeeded,
      boolean played);
}
