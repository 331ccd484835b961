package org.drumbridge.cli.audio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import org.drumbridge.internal.mix.Downmix;
import org.drumbridge.internal.storage.FileErrors;

/**
 * Reads any audio file as mono, block by block, through the plugin's own downmix. Every error names
 * the file and the cause.
 */
public final class MonoReader implements AutoCloseable {
  /** The least size of the buffer that {@link #read} takes. */
  public static final int BLOCK_FRAMES = 16384;

  static final String NO_AUDIO = "it holds no audio";

  private static final int LOWEST_RATE_HZ = 4000;
  private static final int HIGHEST_RATE_HZ = 768_000;
  private static final int LONGEST_HOURS = 24;
  private static final int MOST_SAMPLES_IN_A_BLOCK = 8 * BLOCK_FRAMES;

  private final Path file;
  private final Decoder decoder;
  private final Downmix downmix;
  private final float[] interleaved;
  private int delayFramesLeft;
  private long framesRead;

  private MonoReader(Path file, Decoder decoder, int delayFrames) {
    this.file = file;
    this.decoder = decoder;
    delayFramesLeft = delayFrames;
    downmix = new Downmix(decoder.sampleRate());
    interleaved = new float[Math.min(MOST_SAMPLES_IN_A_BLOCK, BLOCK_FRAMES * decoder.channels())];
  }

  public static MonoReader open(Path file) throws IOException {
    Decoder decoder = null;
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      require(attributes.isRegularFile(), "not a regular file");
      require(attributes.size() > 0, "the file is empty");
      Signature signature = Signature.of(file);
      decoder = Decoders.open(file, signature);
      checkLimits(decoder);
      return new MonoReader(file, decoder, signature.unstatedDelayFrames());
    } catch (IOException e) {
      if (decoder != null) {
        decoder.close();
      }
      throw named(file, e);
    }
  }

  public int sampleRate() {
    return decoder.sampleRate();
  }

  /** Fills the start of the buffer and returns the count of samples: zero at the end. */
  public int read(float[] mono) throws IOException {
    try {
      int frames;
      int skipped;
      do {
        frames = decoder.read(interleaved);
        skipped = Math.min(frames, delayFramesLeft);
        delayFramesLeft -= skipped;
      } while (frames > 0 && frames == skipped);
      downmix.process(interleaved, decoder.channels(), skipped, frames - skipped, mono);
      framesRead += frames - skipped;
      require(framesRead > 0, NO_AUDIO);
      checkLength(Math.max(framesRead, decoder.expectedFrames().orElse(0)), sampleRate());
      return frames - skipped;
    } catch (IOException e) {
      throw named(file, e);
    }
  }

  /** From 0 to 1; it stays 0 if the file does not tell its length. */
  public double fractionRead() {
    return Math.min(1, framesRead / (double) decoder.expectedFrames().orElse(Long.MAX_VALUE));
  }

  /** What was wrong with the file. Ask once it has been read to its end. */
  public Optional<String> damage() {
    return decoder.damage();
  }

  @Override
  public void close() {
    decoder.close();
  }

  private static void checkLimits(Decoder decoder) throws IOException {
    int channels = decoder.channels();
    int rate = decoder.sampleRate();
    if (channels < 1 || channels > Downmix.MAX_CHANNELS) {
      throw new IOException(channels + " channels; the limit is " + Downmix.MAX_CHANNELS);
    }
    if (rate < LOWEST_RATE_HZ || rate > HIGHEST_RATE_HZ) {
      throw new IOException(
          "a sample rate of %d Hz; the limits are %d and %d Hz"
              .formatted(rate, LOWEST_RATE_HZ, HIGHEST_RATE_HZ));
    }
  }

  private static void checkLength(long frames, int sampleRate) throws IOException {
    require(
        frames / sampleRate <= LONGEST_HOURS * 3600L,
        "its length is given as over " + LONGEST_HOURS + " hours, which is the limit");
  }

  private static void require(boolean condition, String cause) throws IOException {
    if (!condition) {
      throw new IOException(cause);
    }
  }

  private static IOException named(Path file, IOException error) {
    return new IOException(file + ": " + FileErrors.causeOf(error), error);
  }
}
