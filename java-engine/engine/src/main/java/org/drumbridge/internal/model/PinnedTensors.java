package org.drumbridge.internal.model;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.LinkedHashMap;
import java.util.Map;

/** Named tensors over direct buffers, which ONNX Runtime reads and writes in place. */
public final class PinnedTensors implements AutoCloseable {
  private final Map<String, OnnxTensor> tensors = new LinkedHashMap<>();

  public static FloatBuffer allocate(int floats) {
    return ByteBuffer.allocateDirect(floats * Float.BYTES)
        .order(ByteOrder.nativeOrder())
        .asFloatBuffer();
  }

  /** Shows the start of a buffer from {@link #allocate} to the network as a matrix. */
  public void pin(String name, FloatBuffer buffer, int rows, int columns) {
    try {
      tensors.put(
          name,
          OnnxTensor.createTensor(
              OnnxFile.environment(), buffer.slice(0, rows * columns), new long[] {rows, columns}));
    } catch (OrtException e) {
      throw new IllegalStateException("cannot make the tensor " + name, e);
    }
  }

  Map<String, OnnxTensor> byName() {
    return tensors;
  }

  @Override
  public void close() {
    for (OnnxTensor tensor : tensors.values()) {
      tensor.close();
    }
    tensors.clear();
  }
}
