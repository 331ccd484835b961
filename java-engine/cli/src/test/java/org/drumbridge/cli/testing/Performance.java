package org.drumbridge.cli.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.drumbridge.Piece;
import org.drumbridge.cli.transcribe.Note;

/** The notes of a made-up drummer, who knows where the bar lines were. */
public final class Performance {
  private final List<Note> notes = new ArrayList<>();
  private final List<Double> barLines = new ArrayList<>();
  private final Random random = new Random(1);
  private final double slipSeconds;
  private double seconds;

  public Performance(double startSeconds, double slipSeconds) {
    seconds = startSeconds;
    this.slipSeconds = slipSeconds;
  }

  /**
   * Plays bars at a tempo that glides from one value to another.
   *
   * @param eighths K for a kick, k for a soft one, S for a snare and . for neither, all with a
   *     hi-hat; a space is a rest
   */
  public Performance play(int bars, String eighths, double fromBpm, double toBpm) {
    for (int step = 0; step < bars * eighths.length(); step++) {
      if (step % eighths.length() == 0) {
        barLines.add(seconds);
      }
      char symbol = eighths.charAt(step % eighths.length());
      if (symbol != ' ') {
        strike(Piece.CLOSED_HAT, step % 2 == 0 ? 80 : 55);
      }
      if (Character.isLetter(symbol)) {
        strike(symbol == 'S' ? Piece.SNARE : Piece.KICK, symbol == 'k' ? 75 : 112);
      }
      seconds += 30 / (fromBpm + (toBpm - fromBpm) * step / bars / eighths.length());
    }
    return this;
  }

  public List<Note> notes() {
    return notes.stream().sorted(Note.IN_TIME).toList();
  }

  public List<Double> barLines() {
    return barLines;
  }

  public double seconds() {
    return seconds;
  }

  private void strike(Piece piece, int velocity) {
    double time = Math.max(0, seconds + slipSeconds * random.nextGaussian());
    notes.add(new Note(time, piece, piece.generalMidiNote(), velocity, 10));
  }
}
