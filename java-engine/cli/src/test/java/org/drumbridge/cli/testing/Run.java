package org.drumbridge.cli.testing;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.drumbridge.cli.DrumBridge;

/** One run of the program in this process, with all that it printed. */
public record Run(int status, String out, String err) {
  /** Each argument is passed as its text. */
  public static Run of(Object... arguments) {
    PrintStream realOut = System.out;
    PrintStream realErr = System.err;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try {
      System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
      System.setErr(new PrintStream(err, true, StandardCharsets.UTF_8));
      String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
      int status = DrumBridge.commandLine().execute(words);
      return new Run(
          status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    } finally {
      System.setOut(realOut);
      System.setErr(realErr);
    }
  }

  public List<String> errLines() {
    return err.lines().toList();
  }
}
