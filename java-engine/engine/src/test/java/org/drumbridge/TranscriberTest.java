package org.drumbridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.drumbridge.internal.model.ModelFolder;
import org.drumbridge.testing.Audio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TranscriberTest {
  private final List<Hit> hits = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"bus", "bounce"})
  void shouldStartAgainFromZeroAfterFinishing(String model) throws IOException {
    float[] audio = Audio.groove(48_000, 2);
    try (Transcriber transcriber =
        Transcriber.open(ModelFolder.resolve(model), 48_000, hits::add)) {
      for (int pass = 0; pass < 2; pass++) {
        transcriber.process(audio, 0, audio.length);
        transcriber.finish();
      }
    }
    assertFalse(hits.isEmpty());
    assertEquals(hits.subList(0, hits.size() / 2), hits.subList(hits.size() / 2, hits.size()));
  }

  @Test
  void shouldThrowOnMisuseAndNotCrash() throws IOException {
    assertThrows(
        IllegalArgumentException.class,
        () -> Transcriber.open(ModelFolder.resolve("bus"), 0, hits::add));
    Transcriber transcriber = Transcriber.open(ModelFolder.resolve("bus"), 48_000, hits::add);
    assertThrows(IndexOutOfBoundsException.class, () -> transcriber.process(new float[4], 2, 3));
    transcriber.close();
    transcriber.close();
    assertThrows(IllegalStateException.class, () -> transcriber.process(new float[4], 0, 4));
  }
}
