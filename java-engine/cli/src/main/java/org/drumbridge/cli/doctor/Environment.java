package org.drumbridge.cli.doctor;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Where the user's things are, and what the system's programs say. */
final class Environment {
  private Environment() {}

  static Path home() {
    return folderIn("HOME", Path.of(System.getProperty("user.home")));
  }

  /** The file that native/src/Log.cpp writes. */
  static Path pluginLog() {
    return folderIn("XDG_STATE_HOME", home().resolve(".local/state"))
        .resolve("drumbridge/drumbridge.log");
  }

  /** Where hosts look for plugins of a format, which is "vst3" or "lv2". */
  static List<Path> pluginFolders(String format) {
    List<Path> folders = new ArrayList<>();
    folders.add(home().resolve("." + format));
    folders.add(Path.of("/usr/local/lib", format));
    folders.add(Path.of("/usr/lib", format));
    String searchPath = System.getenv().getOrDefault(format.toUpperCase(Locale.ROOT) + "_PATH", "");
    for (String folder : searchPath.split(File.pathSeparator)) {
      if (!folder.isEmpty()) {
        folders.add(Path.of(folder));
      }
    }
    return folders;
  }

  /** The lines that a program prints; none if it is not installed. */
  static List<String> outputOf(String... command) {
    try (BufferedReader output =
        new ProcessBuilder(command).redirectErrorStream(true).start().inputReader()) {
      return output.lines().toList();
    } catch (IOException notInstalled) {
      return List.of();
    }
  }

  private static Path folderIn(String variable, Path otherwise) {
    String value = System.getenv(variable);
    return value != null && value.startsWith("/") ? Path.of(value) : otherwise;
  }
}
