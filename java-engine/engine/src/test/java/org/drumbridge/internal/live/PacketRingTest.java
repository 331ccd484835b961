package org.drumbridge.internal.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class PacketRingTest {
  private final PacketRing ring = new PacketRing();

  @Test
  void shouldHandPacketsToAnotherThreadInOrder() throws Exception {
    int count = 20 * PacketRing.SLOTS;
    Thread producer =
        new Thread(
            () -> {
              for (int i = 0; i < count; i++) {
                while (!ring.offer(packetOf(i))) {
                  Thread.yield();
                }
              }
            });
    producer.setDaemon(true);
    producer.start();
    for (int i = 0; i < count; i++) {
      assertEquals(i, ring.take().interleaved[0]);
    }
  }

  @Test
  void shouldRefuseAPacketRatherThanOverwriteTheOneInUse() throws Exception {
    for (int i = 0; i < PacketRing.SLOTS; i++) {
      assertTrue(ring.offer(packetOf(i)));
    }
    Packet inUse = ring.take();
    assertFalse(ring.offer(packetOf(-1)));
    assertEquals(0, inUse.interleaved[0]);

    ring.take();
    assertTrue(ring.offer(packetOf(-1)));
  }

  @Test
  void shouldReleaseAWaitingWorkerWhenInterrupted() throws Exception {
    FutureTask<Packet> worker = new FutureTask<>(ring::take);
    new Thread(worker).start();
    ring.interrupt();
    assertNull(worker.get());
  }

  private static ByteBuffer packetOf(float sample) {
    return ByteBuffer.allocate(Packet.BYTES)
        .putInt(0, 1)
        .putInt(4, 1)
        .putFloat(Packet.SAMPLES_OFFSET, sample);
  }
}
