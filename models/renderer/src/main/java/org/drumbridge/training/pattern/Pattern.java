package org.drumbridge.training.pattern;

import java.util.List;

/**
 * Strokes and the grid they were played to.
 *
 * @param barSeconds when the first bar starts, at or before 0
 * @param beatsPerBar 0 if the strokes do not follow the grid
 */
public record Pattern(
    List<Stroke> strokes, double barSeconds, double secondsPerBeat, int beatsPerBar) {

  Pattern with(List<Stroke> otherStrokes) {
    return new Pattern(otherStrokes, barSeconds, secondsPerBeat, beatsPerBar);
  }
}
