package org.drumbridge.internal.signal;

/** Takes mono audio. The array is only lent for the call. */
public interface SampleSink {
  void accept(float[] samples, int offset, int length);
}
