package org.drumbridge.internal.live;

import com.lmax.disruptor.TimeoutException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import org.drumbridge.internal.detect.Detector;
import org.drumbridge.internal.detect.HitSink;
import org.drumbridge.internal.notes.NotePipeline;
import org.drumbridge.internal.notes.Settings;

/**
 * One plugin instance's engine; {@code Session} in Engine.h documents the calls. The bridge thread
 * calls {@link #submit} and {@link #interrupt}, the worker all others. Both are native threads, and
 * trade data with us through two buffers, so a packet costs no allocation.
 */
final class LiveSession implements AutoCloseable {
  private final Settings settings = new Settings();
  private final float[] appliedSettings = new float[Settings.FLOAT_COUNT];
  private final PacketRing ring;
  private final HitBuffer output;
  private final Path modelFolder;
  private Packet packet;
  private NotePipeline pipeline;

  LiveSession(ByteBuffer input, ByteBuffer output, String modelFolder) {
    ring = new PacketRing(input.order(ByteOrder.nativeOrder()));
    this.output = new HitBuffer(output.order(ByteOrder.nativeOrder()));
    this.modelFolder = Path.of(modelFolder);
  }

  boolean submit() {
    return ring.offer();
  }

  void interrupt() {
    ring.interrupt();
  }

  boolean take() throws InterruptedException, TimeoutException {
    packet = ring.take();
    if (packet == null) {
      return false;
    }
    output.describe(packet);
    return true;
  }

  int load(String taughtKitJson) throws IOException {
    close();
    settings.load(packet.settings);
    Function<HitSink, Detector> detector =
        LiveDetectors.choose(modelFolder, settings.modelName(), taughtKitJson, packet.sampleRate);
    pipeline = new NotePipeline(packet.sampleRate, detector, output);
    applySettings();
    return pipeline.lookAheadSamples();
  }

  void restart(long timelinePosition) {
    pipeline.restart(timelinePosition);
  }

  int process() {
    output.clear();
    if (!Arrays.equals(packet.settings, appliedSettings)) {
      applySettings();
    }
    pipeline.process(packet.interleaved, packet.channelCount, packet.frameCount);
    return output.settle(pipeline.settledPosition());
  }

  int finish() {
    output.clear();
    pipeline.finish();
    return output.settle(pipeline.settledPosition());
  }

  @Override
  public void close() {
    NotePipeline closing = pipeline;
    pipeline = null;
    if (closing != null) {
      closing.close();
    }
  }

  private void applySettings() {
    System.arraycopy(packet.settings, 0, appliedSettings, 0, appliedSettings.length);
    settings.load(appliedSettings);
    pipeline.apply(settings);
  }
}
