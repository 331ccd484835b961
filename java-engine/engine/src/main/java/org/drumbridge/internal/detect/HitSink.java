package org.drumbridge.internal.detect;

import org.drumbridge.Piece;

/** Takes hits as primitives, so that reporting one allocates nothing. */
public interface HitSink {
  /**
   * Hits of one piece come in order; those of different pieces within two frames may not.
   *
   * @param samplePosition on the detector's timeline, at the input's rate
   * @param velocity from 1 to 127
   * @param sensitivityNeeded the lowest sensitivity, from 0 to 1, that lets this hit in
   * @param accepted false for a near miss, which a higher sensitivity would have let in
   */
  void hit(
      long samplePosition, Piece piece, int velocity, float sensitivityNeeded, boolean accepted);
}
