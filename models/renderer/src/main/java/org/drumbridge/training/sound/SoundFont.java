package org.drumbridge.training.sound;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;

/** Samples single notes of a General MIDI sound font, by running FluidSynth. */
public final class SoundFont {
  public static final int DRUM_CHANNEL = 9;

  /** At MIDI's default tempo this makes a tick a millisecond. */
  private static final int TICKS_PER_QUARTER = 500;

  private static final int GAP_MS = 100;
  private static final int ALL_SOUND_OFF = 120;

  public record Note(int channel, int program, int key, int velocity) {}

  private SoundFont() {}

  /** Each note as a one-shot of at most this length; empty where the font has no sound. */
  public static List<float[]> sample(Path font, List<Note> notes, int lengthMs) throws IOException {
    Path midi = Files.createTempFile("drumbridge-font", ".mid");
    Path raw = Files.createTempFile("drumbridge-font", ".raw");
    try {
      MidiSystem.write(sequence(notes, lengthMs), 1, midi.toFile());
      play(font, midi, raw);
      FloatBuffer stereo =
          ByteBuffer.wrap(Files.readAllBytes(raw)).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
      List<float[]> shots = new ArrayList<>();
      for (int note = 0; note < notes.size(); note++) {
        int start = Samples.count((note * (lengthMs + GAP_MS) + GAP_MS / 2) / 1000.0);
        float[] mono = new float[Samples.count(lengthMs / 1000.0)];
        for (int i = 0; i < mono.length; i++) {
          mono[i] = stereo.get(2 * (start + i)) + stereo.get(2 * (start + i) + 1);
        }
        shots.add(Samples.oneShot(mono, lengthMs / 1000.0));
      }
      return shots;
    } catch (InvalidMidiDataException e) {
      throw new IllegalArgumentException("a note is outside MIDI's range", e);
    } finally {
      Files.delete(midi);
      Files.delete(raw);
    }
  }

  private static Sequence sequence(List<Note> notes, int lengthMs) throws InvalidMidiDataException {
    Sequence sequence = new Sequence(Sequence.PPQ, TICKS_PER_QUARTER);
    Track track = sequence.createTrack();
    long tick = 0;
    for (Note note : notes) {
      int channel = note.channel();
      track.add(event(ShortMessage.PROGRAM_CHANGE, channel, note.program(), 0, tick));
      track.add(event(ShortMessage.NOTE_ON, channel, note.key(), note.velocity(), tick + GAP_MS));
      tick += lengthMs + GAP_MS;
      track.add(event(ShortMessage.NOTE_OFF, channel, note.key(), 0, tick));
      track.add(event(ShortMessage.CONTROL_CHANGE, channel, ALL_SOUND_OFF, 0, tick));
    }
    return sequence;
  }

  private static MidiEvent event(int command, int channel, int first, int second, long tick)
      throws InvalidMidiDataException {
    return new MidiEvent(new ShortMessage(command, channel, first, second), tick);
  }

  private static void play(Path font, Path midi, Path raw) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("fluidsynth -niq -R0 -C0 -g1 -r44100 -Traw -Ofloat -F".split(" ")));
    command.addAll(List.of(raw.toString(), font.toRealPath().toString(), midi.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String log = new String(process.getInputStream().readAllBytes());
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(font + ": FluidSynth cannot play it: " + log.strip());
    }
  }
}
