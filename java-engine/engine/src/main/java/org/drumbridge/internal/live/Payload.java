package org.drumbridge.internal.live;

import java.nio.file.Path;
import org.drumbridge.internal.model.OnnxFile;

/**
 * The folder that this engine was loaded from. Several installed versions may share one JVM, each
 * with its own class loader, so system properties cannot say where it is.
 */
public final class Payload {
  private static final String NATIVE_PATH = "onnxruntime.native.path";

  private static volatile Path folder;

  private Payload() {}

  /** Loads the payload's own ONNX Runtime. The caller keeps other versions out meanwhile. */
  static void open(String payloadFolder) {
    folder = Path.of(payloadFolder);
    String hostsOwn = System.setProperty(NATIVE_PATH, folder.resolve("lib").toString());
    try {
      OnnxFile.environment();
    } finally {
      if (hostsOwn == null) {
        System.clearProperty(NATIVE_PATH);
      } else {
        System.setProperty(NATIVE_PATH, hostsOwn);
      }
    }
  }

  public static Path models() {
    return subfolder("models");
  }

  public static Path presets() {
    return subfolder("presets");
  }

  /** Outside a plugin, the property that the command line uses says where it is. */
  private static Path subfolder(String name) {
    return folder == null
        ? Path.of(System.getProperty("drumbridge." + name, name))
        : folder.resolve(name);
  }
}
