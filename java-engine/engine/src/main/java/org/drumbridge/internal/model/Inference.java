package org.drumbridge.internal.model;

import org.drumbridge.internal.signal.FrameSink;

/** Takes feature frames and passes on one row of network outputs for each, in order. */
public interface Inference extends FrameSink, AutoCloseable {
  /** Passes on the rows still held back. Only {@link #reset} or {@link #close} may follow. */
  void finish();

  /** Drops whatever is held back and clears the network's state. */
  void reset();

  @Override
  void close();
}
