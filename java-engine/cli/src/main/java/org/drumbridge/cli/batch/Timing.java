package org.drumbridge.cli.batch;

import java.util.List;
import java.util.Optional;
import org.drumbridge.cli.output.Score;
import org.drumbridge.cli.tempo.Grid;
import org.drumbridge.cli.tempo.TempoFinder;
import org.drumbridge.cli.tempo.TempoMap;
import org.drumbridge.cli.transcribe.Note;
import org.drumbridge.cli.transcribe.Transcription;

/**
 * What the user asked for with --bpm and --quantize.
 *
 * @param findsTempo whether the tempo comes from the recording
 * @param givenBpm the user's tempo, or null
 * @param grid null to leave the notes where they were played
 */
public record Timing(boolean findsTempo, Double givenBpm, Grid grid) {
  private static final double MIDI_DEFAULT_BPM = 120;

  Score arrange(String title, Transcription heard) {
    Optional<TempoMap> map =
        findsTempo
            ? TempoFinder.find(heard.notes(), heard.pulse())
            : Optional.ofNullable(givenBpm).map(TempoMap::steady);
    List<Note> notes =
        grid != null && map.isPresent() ? grid.snap(heard.notes(), map.get()) : heard.notes();
    TempoMap written = map.orElse(TempoMap.steady(MIDI_DEFAULT_BPM));
    return new Score(title, notes, written, map.isPresent(), heard.waveform());
  }
}
