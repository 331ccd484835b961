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
  private final ByteBuffer input = ByteBuffer.allocate(Packet.BYTES).putInt(0, 1).putInt(4, 1);
  private final PacketRing ring = new PacketRing(input);

  @Test
  void shouldHandPacketsToAnotherThreadInOrder() throws Exception {
    int count = 20 * PacketRing.SLOTS;
    Thread producer =
        new Thread(
            () -> {
              for (int i = 0; i < count; i++) {
                while (!offer(i)) {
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
      assertTrue(offer(i));
    }
    Packet inUse = ring.take();
    assertFalse(offer(-1));
    assertEquals(0, inUse.interleaved[0]);

    ring.take();
    assertTrue(offer(-1));
  }

  @Test
  void shouldReleaseAWaitingWorkerWhenInterrupted() throws Exception {
    FutureTask<Packet> worker = new FutureTask<>(ring::take);
    new Thread(worker).start();
    ring.interrupt();
    assertNull(worker.get());
  }

  private boolean offer(float sample) {
    input.putFloat(Packet.SAMPLES_OFFSET, sample);
    return ring.offer();
  }
}
