package org.drumbridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.drumbridge.internal.model.ModelFolder;
import org.drumbridge.testing.Audio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeExampleTest {
  @Test
  void shouldCompileAndPrintTheHits(@TempDir Path folder) throws Exception {
    String readme = Files.readString(Path.of(System.getProperty("drumbridge.root"), "README.md"));
    Matcher example = Pattern.compile("(?s)```java\n(.*?)```").matcher(readme);
    assertTrue(example.find());
    Path source = Files.writeString(folder.resolve("Example.java"), example.group(1));
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString()));

    PrintStream realOut = System.out;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    URL[] compiled = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(compiled, getClass().getClassLoader())) {
      System.setOut(new PrintStream(out, true));
      loader
          .loadClass("Example")
          .getMethod("printHits", Path.class, float[].class, int.class)
          .invoke(null, ModelFolder.resolve("bus"), Audio.groove(48_000, 2), 48_000);
    } finally {
      System.setOut(realOut);
    }
    assertTrue(out.toString().contains("piece=KICK") && out.toString().contains("piece=SNARE"));
  }
}
