package org.drumbridge.cli.output;

import java.util.List;
import org.drumbridge.cli.tempo.TempoMap;
import org.drumbridge.cli.transcribe.Note;
import org.drumbridge.cli.transcribe.Waveform;

/**
 * What is written for one recording, in any format.
 *
 * @param title the recording's file name without its extension
 * @param notes in order of time
 * @param hasTempo false if the map is only the 120 BPM that a MIDI file needs for its ticks
 */
public record Score(
    String title, List<Note> notes, TempoMap tempoMap, boolean hasTempo, Waveform waveform) {
  /** Stands near the start of our files, so that we know them again. */
  static final String MAKER = "Written by DrumBridge";

  List<Double> barLines() {
    return hasTempo ? tempoMap.barLines(waveform.seconds()) : List.of();
  }
}
