package org.drumbridge.cli.batch;

import java.util.function.DoubleConsumer;

/** Adds up how far the files of a batch have come, each counting alike. */
final class Progress {
  /** One file's part. It takes fractions from 0 to 1, and closing it counts the file as done. */
  final class Share implements DoubleConsumer, AutoCloseable {
    private double reached;

    @Override
    public void accept(double fraction) {
      add(Math.max(0, fraction - reached), 0);
      reached = Math.max(reached, fraction);
    }

    @Override
    public void close() {
      add(1 - reached, 1);
    }
  }

  private final int files;
  private final Terminal terminal;
  private double total;
  private int filesDone;

  Progress(int files, Terminal terminal) {
    this.files = files;
    this.terminal = terminal;
  }

  Share newShare() {
    return new Share();
  }

  private synchronized void add(double fraction, int finishedFiles) {
    total += fraction;
    filesDone += finishedFiles;
    terminal.progress(Math.min(1, total / files), filesDone, files);
  }
}
