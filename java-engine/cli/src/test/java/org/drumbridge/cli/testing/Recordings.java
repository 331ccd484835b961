package org.drumbridge.cli.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.drumbridge.internal.demo.DemoGroove;

/** Makes the audio files of the tests. */
public final class Recordings {
  public static final int RATE = DemoGroove.SAMPLE_RATE;
  public static final int CHANNELS_AT = 22;
  public static final int RATE_AT = 24;
  public static final int DATA_LENGTH_AT = 40;
  public static final int HEADER_BYTES = 44;

  private static final float[] GROOVE = DemoGroove.audio();

  private Recordings() {}

  /** The start of the demo groove, or all of it. */
  public static float[] groove(double seconds) {
    return Arrays.copyOf(GROOVE, (int) Math.min(GROOVE.length, seconds * RATE));
  }

  /** Writes mono in 32-bit floats. */
  public static Path wav(Path file, float[] samples) throws IOException {
    int bytes = Float.BYTES * samples.length;
    ByteBuffer wav = ByteBuffer.allocate(HEADER_BYTES + bytes).order(ByteOrder.LITTLE_ENDIAN);
    wav.put("RIFF".getBytes(StandardCharsets.US_ASCII)).putInt(HEADER_BYTES - 8 + bytes);
    wav.put("WAVEfmt ".getBytes(StandardCharsets.US_ASCII)).putInt(16);
    wav.putShort((short) 3).putShort((short) 1).putInt(RATE).putInt(Float.BYTES * RATE);
    wav.putShort((short) Float.BYTES).putShort((short) Float.SIZE);
    wav.put("data".getBytes(StandardCharsets.US_ASCII)).putInt(bytes);
    wav.asFloatBuffer().put(samples);
    Files.createDirectories(file.getParent());
    return Files.write(file, wav.array());
  }

  /** Saves a copy beside the source. Options that end in "-" make ffmpeg write as into a pipe. */
  public static Path converted(Path source, String name, String options) throws IOException {
    Path file = source.resolveSibling(name);
    List<String> command = new ArrayList<>(List.of("ffmpeg", "-nostdin", "-v", "error", "-i"));
    command.add(source.toString());
    command.addAll(options == null ? List.of() : List.of(options.split(" ")));
    ProcessBuilder ffmpeg = new ProcessBuilder(command);
    if (command.get(command.size() - 1).equals("-")) {
      ffmpeg.redirectOutput(file.toFile());
    } else {
      command.add(file.toString());
    }
    Process process = ffmpeg.start();
    String complaint = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.onExit().join().exitValue(), complaint);
    return file;
  }

  /** Keeps this share of the file's bytes. */
  public static Path cut(Path file, double share) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    return Files.write(file, Arrays.copyOf(bytes, (int) (share * bytes.length)));
  }

  /** Overwrites a little-endian number of two or four bytes. */
  public static Path patched(Path file, int position, int size, int value) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    for (int i = 0; i < size; i++) {
      bytes[position + i] = (byte) (value >> Byte.SIZE * i);
    }
    return Files.write(file, bytes);
  }
}
