package org.drumbridge.internal.notes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.drumbridge.Piece;

/** Keeps what a pipeline plays, and counts its near misses. */
final class PlayedNotes implements NoteSink {
  record Note(long position, Piece piece, int midiNote, int velocity, int channel) {}

  final List<Note> notes = new ArrayList<>();
  int nearMisses;

  @Override
  public void note(
      long position,
      Piece piece,
      int midiNote,
      int velocity,
      int channel,
      float sensitivityNeeded,
      boolean played) {
    if (played) {
      notes.add(new Note(position, piece, midiNote, velocity, channel));
    } else {
      nearMisses++;
    }
  }

  <T> List<T> each(Function<Note, T> field) {
    return notes.stream().map(field).toList();
  }
}
