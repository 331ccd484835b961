package org.drumbridge.cli.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a bug report needs to say of the machine. */
final class SystemFacts {
  private static final String UNKNOWN = "unknown";
  private static final String LIMITS = "/proc/self/limits";

  private SystemFacts() {}

  static void describe(Report report) {
    report.fact(find("/etc/os-release", "PRETTY_NAME=\"?([^\"\n]*)"));
    report.fact(
        String.join(
            " ",
            System.getProperty("os.name"),
            System.getProperty("os.version"),
            System.getProperty("os.arch")));
    Environment.outputOf("getconf", "GNU_LIBC_VERSION").forEach(report::fact);
    report.fact("processor: " + find("/proc/cpuinfo", "model name\\s*: (.*)"));
    report.fact("cores: " + Runtime.getRuntime().availableProcessors());
    report.fact("memory: " + find("/proc/meminfo", "MemTotal:\\s*(.*)"));
    report.fact("address-space limit: " + find(LIMITS, "Max address space\\s+(\\S+)"));
    String priority = find(LIMITS, "Max realtime priority\\s+(\\S+)");
    report.fact("real-time priority limit: " + priority);
    if (priority.equals("0")) {
      report.note("without real-time priority, notes may come late on a busy machine");
    }
    report.fact("Java " + Runtime.version() + " in " + System.getProperty("java.home"));
  }

  /** The group of the first line that starts with the pattern. */
  private static String find(String file, String pattern) {
    try {
      Matcher match = Pattern.compile("(?m)^" + pattern).matcher(Files.readString(Path.of(file)));
      return match.find() ? match.group(1) : UNKNOWN;
    } catch (IOException e) {
      return UNKNOWN;
    }
  }
}
