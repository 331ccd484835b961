package org.drumbridge.cli.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;

/** A MIDI file as the JDK reads it. Reading fails unless note-ons and note-offs take turns. */
public final class Midi {
  public record Strike(double seconds, double quarters, int key, int velocity, int channel) {}

  private static final int TRACK_NAME = 0x03;
  private static final int TEMPO = 0x51;
  private static final int TIME_SIGNATURE = 0x58;

  public final List<Strike> strikes = new ArrayList<>();
  public final List<Double> temposBpm = new ArrayList<>();
  public final List<String> meters = new ArrayList<>();
  public String trackName;
  public double seconds;

  private final BitSet held = new BitSet();
  private double secondsPerQuarter = 0.5;

  public Midi(Path file) throws IOException {
    this(Files.readAllBytes(file));
  }

  public Midi(byte[] bytes) throws IOException {
    Sequence sequence;
    try {
      sequence = MidiSystem.getSequence(new ByteArrayInputStream(bytes));
    } catch (InvalidMidiDataException e) {
      throw new IOException(e);
    }
    assertEquals(1, sequence.getTracks().length);
    Track track = sequence.getTracks()[0];
    double quarters = 0;
    for (int i = 0; i < track.size(); i++) {
      double now = track.get(i).getTick() / (double) sequence.getResolution();
      seconds += (now - quarters) * secondsPerQuarter;
      quarters = now;
      if (track.get(i).getMessage() instanceof MetaMessage meta) {
        take(meta.getType(), meta.getData());
      } else {
        take((ShortMessage) track.get(i).getMessage(), quarters);
      }
    }
    assertEquals(new BitSet(), held, "keys that are never released");
  }

  /** The F-measure of the other file's notes against these. */
  public double agreement(Midi other, double windowSeconds) {
    List<Strike> unmatched = new ArrayList<>(other.strikes);
    for (Strike mine : strikes) {
      unmatched.stream()
          .filter(s -> s.key() == mine.key())
          .filter(s -> Math.abs(s.seconds() - mine.seconds()) <= windowSeconds)
          .findFirst()
          .ifPresent(unmatched::remove);
    }
    int matched = other.strikes.size() - unmatched.size();
    return 2.0 * matched / (strikes.size() + other.strikes.size());
  }

  private void take(ShortMessage message, double quarters) {
    int key = message.getData1();
    boolean struck = message.getCommand() == ShortMessage.NOTE_ON;
    assertEquals(!struck, held.get(key), "key " + key + " at " + seconds + " s");
    held.set(key, struck);
    if (struck) {
      strikes.add(new Strike(seconds, quarters, key, message.getData2(), message.getChannel() + 1));
    }
  }

  private void take(int type, byte[] data) {
    if (type == TRACK_NAME) {
      trackName = new String(data, StandardCharsets.UTF_8);
    } else if (type == TEMPO) {
      secondsPerQuarter = ((data[0] & 0xFF) << 16 | (data[1] & 0xFF) << 8 | data[2] & 0xFF) / 1e6;
      temposBpm.add(60 / secondsPerQuarter);
    } else if (type == TIME_SIGNATURE) {
      meters.add(data[0] + "/" + (1 << data[1]));
    }
  }
}
