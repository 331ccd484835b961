package org.drumbridge.internal.live;

import com.lmax.disruptor.AlertException;
import com.lmax.disruptor.BlockingWaitStrategy;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import com.lmax.disruptor.SequenceBarrier;
import com.lmax.disruptor.TimeoutException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;

/**
 * The Disruptor between the bridge thread and the worker. The worker blocks while it is empty,
 * since a spinning one would cost a core for each instance.
 */
final class PacketRing {
  static final int SLOTS = 128;

  private final RingBuffer<Packet> ring =
      RingBuffer.createSingleProducer(Packet::new, SLOTS, new BlockingWaitStrategy());
  private final SequenceBarrier barrier = ring.newBarrier();
  private final Sequence released = new Sequence();
  private final ByteBuffer input;
  private final FloatBuffer inputFloats;
  private long taken = released.get();

  /** Each packet will be copied from this buffer. */
  PacketRing(ByteBuffer input) {
    this.input = input;
    inputFloats = input.asFloatBuffer();
    ring.addGatingSequences(released);
  }

  /** Never waits: false if the ring is full. */
  boolean offer() {
    if (!ring.hasAvailableCapacity(1)) {
      return false;
    }
    long sequence = ring.next();
    try {
      ring.get(sequence).read(input, inputFloats);
    } finally {
      ring.publish(sequence);
    }
    return true;
  }

  /** Waits for a packet, which is the caller's until its next call. Null once interrupted. */
  Packet take() throws InterruptedException, TimeoutException {
    released.set(taken);
    try {
      barrier.waitFor(taken + 1);
    } catch (AlertException e) {
      return null;
    }
    return ring.get(++taken);
  }

  void interrupt() {
    barrier.alert();
  }
}
