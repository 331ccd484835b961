package org.drumbridge.internal.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void shouldMakeMissingFolders() throws IOException {
    Path file = folder.resolve("a/b/take.txt");

    AtomicFile.write(file, out -> out.write('x'));

    assertEquals("x", Files.readString(file));
  }

  @Test
  void shouldLeaveTheOldFileAndNothingElseWhenWritingFails() throws IOException {
    Path file = Files.writeString(folder.resolve("take.txt"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };

    IOException error = assertThrows(IOException.class, () -> AtomicFile.write(file, failing));

    assertEquals(file + ": cannot write: No space left on device", error.getMessage());
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void shouldWriteThroughALink() throws IOException {
    Path file = Files.writeString(folder.resolve("take.txt"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), file);

    AtomicFile.write(link, out -> out.write('x'));

    assertTrue(Files.isSymbolicLink(link));
    assertEquals("x", Files.readString(file));
  }

  @Test
  void shouldKeepAPrivateFilePrivate() throws IOException {
    Path file = Files.writeString(folder.resolve("me.json"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));

    AtomicFile.write(file, out -> out.write('x'));

    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void shouldNotReplaceAFolder() {
    IOException error =
        assertThrows(IOException.class, () -> AtomicFile.write(folder, out -> out.write('x')));

    assertEquals(folder + ": cannot write: not a regular file", error.getMessage());
  }
}
