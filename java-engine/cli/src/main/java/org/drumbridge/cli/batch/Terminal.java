package org.drumbridge.cli.batch;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.regex.Pattern;

/**
 * Everything that a command tells the user, one line a message, from any thread. A file name cannot
 * break a line or steer the terminal.
 */
public final class Terminal {
  private static final int BAR_WIDTH = 30;
  private static final String CLEAR_LINE = "\r\u001b[K";
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean showsProgress;
  private final boolean verbose;
  private String progressLine = "";

  public Terminal(PrintWriter out, PrintWriter err, boolean showsProgress, boolean verbose) {
    this.out = out;
    this.err = err;
    this.showsProgress = showsProgress;
    this.verbose = verbose;
  }

  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  public synchronized void result(String line) {
    print(out, line);
  }

  public synchronized void warning(String line) {
    print(err, "drumbridge: warning: " + line);
  }

  /**
   * Reports a failure. Our IOExceptions name their file; anything else is a fault of ours.
   *
   * @param subject what was being worked on, for errors that do not say
   */
  public synchronized void error(String subject, Throwable error) {
    String hint = verbose ? "" : " (--verbose shows where)";
    String line =
        error instanceof IOException
            ? error.getMessage()
            : subject + ": unexpected " + error + hint;
    print(err, "drumbridge: " + line);
    if (verbose) {
      error.printStackTrace(err);
      err.flush();
    }
  }

  /** Redraws the bar if it has changed. */
  public synchronized void progress(double fraction, int filesDone, int files) {
    if (!showsProgress) {
      return;
    }
    int filled = (int) (fraction * BAR_WIDTH);
    String bar = "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] ";
    String count = files > 1 ? "  " + filesDone + " of " + files + " files" : "";
    String line = bar + (int) (100 * fraction) + "%" + count;
    if (!line.equals(progressLine)) {
      progressLine = line;
      out.print(CLEAR_LINE + line);
      out.flush();
    }
  }

  public synchronized void clearProgress() {
    if (!progressLine.isEmpty()) {
      progressLine = "";
      out.print(CLEAR_LINE);
      out.flush();
    }
  }

  private void print(PrintWriter stream, String line) {
    clearProgress();
    stream.println(printable(line));
    stream.flush();
  }
}
