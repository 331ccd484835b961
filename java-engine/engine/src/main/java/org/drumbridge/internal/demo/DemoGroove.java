package org.drumbridge.internal.demo;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.drumbridge.Hit;
import org.drumbridge.Piece;
import org.drumbridge.internal.signal.Resampler;

/** Four bars at 100 BPM that end in a fill and a crash, played by {@link DrumSynth}. */
public final class DemoGroove {
  public static final int SAMPLE_RATE = Resampler.ENGINE_RATE;

  private static final int SIXTEENTH_SAMPLES = SAMPLE_RATE * 15 / 100;
  private static final int LEAD_IN_SAMPLES = SAMPLE_RATE / 4;
  private static final int RING_OUT_SAMPLES = 2 * SAMPLE_RATE;
  private static final long KIT_SEED = 1;

  /** A sixteenth to a character; a digit is a stroke and its strength. */
  private static final Map<Piece, String> LANES =
      new EnumMap<>(
          Map.of(
              Piece.KICK, "9.....7.9.......9.....7.9.7.....9.....7.9.......9.....7.........9",
              Piece.SNARE, "....9.......9.......9..3....9.......9.......9..3....9...8.......",
              Piece.CLOSED_HAT, "8.5.8.5.8.5.8.5.8.5.8.5.8.5.8...8.5.8.5.8.5.8.5.8.5.8.5.........",
              Piece.OPEN_HAT, "..............................7.",
              Piece.HIGH_TOM, "..........................................................8.....",
              Piece.MID_TOM, "............................................................8...",
              Piece.LOW_TOM, "..............................................................9.",
              Piece.CRASH, "................................................................9"));

  private DemoGroove() {}

  /** What is played, in order of time. */
  public static List<Hit> hits() {
    List<Hit> hits = new ArrayList<>();
    for (int step = 0; step < LANES.get(Piece.KICK).length(); step++) {
      for (Map.Entry<Piece, String> lane : LANES.entrySet()) {
        if (step < lane.getValue().length() && lane.getValue().charAt(step) != '.') {
          int velocity = 14 * (lane.getValue().charAt(step) - '0');
          hits.add(new Hit(LEAD_IN_SAMPLES + step * SIXTEENTH_SAMPLES, lane.getKey(), velocity));
        }
      }
    }
    return hits;
  }

  /** The groove in mono at {@link #SAMPLE_RATE}. */
  public static float[] audio() {
    List<Hit> hits = hits();
    float[] audio = new float[(int) hits.get(hits.size() - 1).samplePosition() + RING_OUT_SAMPLES];
    Map<Piece, float[]> kit = new EnumMap<>(Piece.class);
    for (Hit hit : hits) {
      float[] sound = kit.computeIfAbsent(hit.piece(), piece -> DrumSynth.strike(piece, KIT_SEED));
      float gain = mixGain(hit.piece()) * (float) Math.pow(hit.velocity() / 127.0, 1.5);
      int start = (int) hit.samplePosition();
      // The next closed hat chokes the open one.
      int length = hit.piece() == Piece.OPEN_HAT ? 2 * SIXTEENTH_SAMPLES + 400 : sound.length;
      length = Math.min(length, audio.length - start);
      for (int i = 0; i < length; i++) {
        audio[start + i] += gain * sound[i] * Math.min(1, (length - i) / 400f);
      }
    }
    return audio;
  }

  /** Writes the groove to the 16-bit WAV file that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    float[] audio = audio();
    int bytes = 2 * audio.length;
    ByteBuffer wav = ByteBuffer.allocate(44 + bytes).order(ByteOrder.LITTLE_ENDIAN);
    wav.put(ascii("RIFF")).putInt(36 + bytes).put(ascii("WAVEfmt ")).putInt(16);
    wav.putShort((short) 1).putShort((short) 1).putInt(SAMPLE_RATE).putInt(2 * SAMPLE_RATE);
    wav.putShort((short) 2).putShort((short) 16).put(ascii("data")).putInt(bytes);
    for (float sample : audio) {
      wav.putShort((short) Math.round(Short.MAX_VALUE * Math.max(-1, Math.min(1, sample))));
    }
    Files.write(Path.of(arguments[0]), wav.array());
  }

  private static float mixGain(Piece piece) {
    return switch (piece) {
      case CLOSED_HAT, OPEN_HAT -> 0.25f;
      case CRASH -> 0.35f;
      default -> 0.55f;
    };
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
