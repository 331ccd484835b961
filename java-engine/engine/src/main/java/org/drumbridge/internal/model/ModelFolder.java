package org.drumbridge.internal.model;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The installed models: the folder that the system property {@code drumbridge.models} names. */
public final class ModelFolder {
  private static final String SUFFIX = ".onnx";

  private ModelFolder() {}

  /** The installed model of this name, or else the file at this path. */
  public static Path resolve(String nameOrFile) throws IOException {
    if (nameOrFile.contains("/") || nameOrFile.contains(".")) {
      return Path.of(nameOrFile);
    }
    for (String name : names()) {
      if (name.equalsIgnoreCase(nameOrFile)) {
        return folder().resolve(name + SUFFIX);
      }
    }
    if (Files.exists(Path.of(nameOrFile))) {
      return Path.of(nameOrFile);
    }
    throw new IOException(
        nameOrFile + ": no such model; " + folder() + " has: " + String.join(", ", names()));
  }

  /** The models that transcribe a kit, sorted. Those for teaching are in a subfolder. */
  public static List<String> names() throws IOException {
    List<String> names = new ArrayList<>();
    if (Files.isDirectory(folder())) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder())) {
        for (Path file : files) {
          String name = file.getFileName().toString();
          if (name.endsWith(SUFFIX)) {
            names.add(name.substring(0, name.length() - SUFFIX.length()));
          }
        }
      }
    }
    names.sort(null);
    return names;
  }

  public static Path folder() {
    return Path.of(System.getProperty("drumbridge.models", "models"));
  }
}
