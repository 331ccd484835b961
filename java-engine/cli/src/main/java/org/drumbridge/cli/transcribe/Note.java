package org.drumbridge.cli.transcribe;

import java.util.Comparator;
import org.drumbridge.Piece;

/** A note of the result. The channel counts from 1. */
public record Note(double seconds, Piece piece, int midiNote, int velocity, int midiChannel) {
  public static final Comparator<Note> IN_TIME =
      Comparator.comparingDouble(Note::seconds).thenComparingInt(Note::midiNote);

  public Note movedTo(double newSeconds) {
    return new Note(newSeconds, piece, midiNote, velocity, midiChannel);
  }
}
