package org.drumbridge.cli.transcribe;

import java.util.ArrayList;
import java.util.List;
import org.drumbridge.Piece;
import org.drumbridge.internal.notes.NoteSink;

/** Collects what the pipeline plays. */
final class NoteList implements NoteSink {
  private final double sampleRate;
  private final List<Note> notes = new ArrayList<>();
  private int nearMisses;

  NoteList(int sampleRate) {
    this.sampleRate = sampleRate;
  }

  @Override
  public void note(
      long samplePosition,
      Piece piece,
      int midiNote,
      int velocity,
      int midiChannel,
      float sensitivityNeeded,
      boolean played) {
    if (played) {
      notes.add(new Note(samplePosition / sampleRate, piece, midiNote, velocity, midiChannel));
    } else {
      nearMisses++;
    }
  }

  List<Note> inTime() {
    notes.sort(Note.IN_TIME);
    return notes;
  }

  int nearMisses() {
    return nearMisses;
  }
}
