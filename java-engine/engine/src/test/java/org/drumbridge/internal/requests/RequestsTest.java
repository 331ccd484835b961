package org.drumbridge.internal.requests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.drumbridge.Piece;
import org.drumbridge.internal.model.ModelFolder;
import org.drumbridge.internal.preset.PresetFolders;
import org.drumbridge.testing.Audio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shell's own tests drive every request through JNI; these cover the corners. */
class RequestsTest {
  private final Requests requests = new Requests(ModelFolder.folder(), PresetFolders.standard());

  @Test
  void shouldCarryTextAndSamplesUnchanged() {
    for (String text : new String[] {"", "a", "Cajón \0 \"🥁\""}) {
      Message decoded = Message.decode(Message.of(Map.of("text", text), 0.25f, -1e-9f).encode());
      assertEquals(text, decoded.text("text"));
      assertArrayEquals(new float[] {0.25f, -1e-9f}, decoded.samples());
    }
  }

  @Test
  void shouldRefuseAKitOfNothingButNoises() {
    IOException refusal = assertThrows(IOException.class, () -> teach("", "ignore", Piece.SNARE));
    assertTrue(refusal.getMessage().startsWith("Teach a piece first"));
  }

  @Test
  void shouldGoBackToTheModelWhenTheLastPieceIsCleared() throws IOException {
    String kit = teach(teach("", "kick", Piece.KICK), "ignore", Piece.SNARE);
    Message left = requests.answer("teach.remove", Message.of(Map.of("kit", kit, "sound", "kick")));
    assertEquals("", left.text("kit"));
    assertEquals(0, left.json().getAsJsonObject("examples").size());
  }

  @Test
  void shouldNameTheModelThatRefineLacks(@TempDir Path empty) {
    Requests bare = new Requests(empty, PresetFolders.standard());
    Message open = Message.of(Map.of("kit", "", "sampleRate", Audio.RATE));
    IOException error =
        assertThrows(IOException.class, () -> bare.answer("transcription.open", open));
    assertTrue(error.getMessage().contains("bounce.onnx"), error.getMessage());
  }

  private String teach(String kit, String sound, Piece played) throws IOException {
    Map<String, Object> take =
        Map.of("kit", kit, "sound", sound, "sampleRate", Audio.RATE, "channels", 1, "gainDb", 0);
    float[] audio = Audio.strokes(1, 0.5f, played, played, played);
    return requests.answer("teach.add", Message.of(take, audio)).text("kit");
  }
}
