package org.drumbridge.internal.detect;

/** Takes, frame by frame, how likely a beat and a downbeat are at that time, from 0 to 1. */
public interface BeatSink {
  void frame(double seconds, float beat, float downbeat);
}
