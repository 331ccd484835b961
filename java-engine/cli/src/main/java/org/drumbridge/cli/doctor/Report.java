package org.drumbridge.cli.doctor;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.drumbridge.cli.batch.Terminal;
import org.drumbridge.internal.storage.FileErrors;

/** The printed findings, one a line. Users paste them in public, so their home is shown as ~. */
final class Report {
  /** A check that may fail in any way, since what it examines may be broken in any way. */
  interface Check {
    void run() throws IOException;
  }

  private final PrintWriter out;
  private final Pattern homePrefix;
  private int problems;

  Report(PrintWriter out, Path home) {
    this.out = out;
    homePrefix = Pattern.compile("(?<!\\S)" + Pattern.quote(home + "/"));
  }

  void title(String text) {
    print(text);
  }

  void section(String heading, Check check) {
    print("");
    print(heading);
    attempt(check);
  }

  /** Turns the check's failure into a problem, so that the later checks still run. */
  void attempt(Check check) {
    try {
      check.run();
    } catch (FileSystemException e) {
      problem(e.getFile() + ": " + FileErrors.causeOf(e));
    } catch (IOException e) {
      problem(e.getMessage());
    } catch (RuntimeException | LinkageError e) {
      problem(e.getCause() == null ? e.toString() : e + ": " + e.getCause());
    }
  }

  void fact(String text) {
    finding("", text);
  }

  void ok(String text) {
    finding("ok", text);
  }

  /** Worth knowing, but DrumBridge works. */
  void note(String text) {
    finding("note", text);
  }

  /** The installer repeats these lines. */
  void problem(String text) {
    problems++;
    finding("PROBLEM", text);
  }

  /** Prints the verdict, and returns whether no problem was found. */
  boolean conclude() {
    print("");
    print(
        switch (problems) {
          case 0 -> "No problems found.";
          case 1 -> "1 problem found.";
          default -> problems + " problems found.";
        });
    return problems == 0;
  }

  private void finding(String label, String text) {
    print(String.format("%-8s %s", label, text));
  }

  private void print(String line) {
    out.println(Terminal.printable(homePrefix.matcher(line).replaceAll("~/")));
    out.flush();
  }
}
