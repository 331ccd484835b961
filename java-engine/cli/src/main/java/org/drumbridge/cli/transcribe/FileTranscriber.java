package org.drumbridge.cli.transcribe;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.drumbridge.cli.audio.MonoReader;
import org.drumbridge.cli.audio.ReadAhead;
import org.drumbridge.internal.detect.BeatSink;
import org.drumbridge.internal.detect.Detector;
import org.drumbridge.internal.detect.HitSink;
import org.drumbridge.internal.notes.NotePipeline;
import org.drumbridge.internal.notes.Settings;

/** Plays audio files through the plugin's note pipeline. Several threads may share one. */
public final class FileTranscriber {
  /** Makes the detector for one file. */
  @FunctionalInterface
  public interface DetectorFactory {
    Detector create(int sampleRate, HitSink hits, BeatSink beats);
  }

  /** The engine follows any peak level between these two; a file outside is heard again. */
  private static final double LOUDEST_PEAK_DB = 18;

  private static final double QUIETEST_PEAK_DB = -42;
  private static final double RESCUED_PEAK_DB = -3;

  private final DetectorFactory detectors;
  private final Settings settings;

  public FileTranscriber(DetectorFactory detectors, Settings settings) {
    this.detectors = detectors;
    this.settings = settings;
  }

  /** Reports progress from 0 to 1. The audio is never in memory as a whole. */
  public Transcription transcribe(Path file, DoubleConsumer progress) throws IOException {
    Transcription heard = listen(file, 1, progress);
    double peakDb = heard.waveform().peakDb();
    // Steady noise is left as quiet as it is.
    if (peakDb > LOUDEST_PEAK_DB || peakDb < QUIETEST_PEAK_DB && heard.waveform().hasAttacks()) {
      heard = listen(file, (float) Math.pow(10, (RESCUED_PEAK_DB - peakDb) / 20), progress);
      heard
          .warnings()
          .add("it peaks at " + Math.round(peakDb) + " dBFS, so it was brought to a usual level");
    }
    return heard;
  }

  private Transcription listen(Path file, float gain, DoubleConsumer progress) throws IOException {
    try (MonoReader reader = MonoReader.open(file);
        ReadAhead blocks = new ReadAhead(reader)) {
      int rate = reader.sampleRate();
      Waveform waveform = new Waveform(rate);
      Pulse pulse = new Pulse();
      NoteList notes = new NoteList(rate);
      try (NotePipeline pipeline =
          new NotePipeline(rate, hits -> detectors.create(rate, hits, pulse), notes)) {
        pipeline.apply(settings);
        for (ReadAhead.Block block = blocks.next(); block.length() > 0; block = blocks.next()) {
          amplify(block, gain);
          waveform.add(block.samples(), block.length());
          pipeline.process(block.samples(), 1, block.length());
          progress.accept(block.fractionRead());
        }
        pipeline.finish();
      }
      List<String> warnings = new ArrayList<>();
      reader.damage().ifPresent(damage -> warnings.add(damage + "; what could be read was used"));
      return new Transcription(notes.inTime(), notes.nearMisses(), waveform, pulse, warnings);
    }
  }

  private static void amplify(ReadAhead.Block block, float gain) {
    if (gain != 1) {
      for (int i = 0; i < block.length(); i++) {
        block.samples()[i] *= gain;
      }
    }
  }
}
