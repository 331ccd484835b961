package org.drumbridge.cli.doctor;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drumbridge.internal.storage.FileErrors;

/** The SHA256SUMS file in which a bundle, or the command line's folder, lists its own files. */
final class Checksums {
  private static final Pattern LINE = Pattern.compile("(\\p{XDigit}{64})  (.+)");

  private final Map<Path, String> sums;

  private Checksums(Map<Path, String> sums) {
    this.sums = sums;
  }

  static Checksums of(Path folder) throws IOException {
    Path list = folder.resolve("SHA256SUMS");
    String text;
    try {
      text = Files.readString(list);
    } catch (CharacterCodingException e) {
      throw new IOException(list + ": damaged", e);
    }
    Map<Path, String> sums = new LinkedHashMap<>();
    for (String line : text.split("\n")) {
      Matcher match = LINE.matcher(line);
      if (!match.matches()) {
        throw new IOException(list + ": damaged");
      }
      sums.put(folder.resolve(match.group(2)), match.group(1));
    }
    return new Checksums(sums);
  }

  Set<Path> files() {
    return sums.keySet();
  }

  /** What is wrong with one of the {@link #files()}, if anything. */
  Optional<String> faultOf(Path file) {
    try {
      return sha256(file).equals(sums.get(file))
          ? Optional.empty()
          : Optional.of("changed or damaged");
    } catch (IOException e) {
      return Optional.of(FileErrors.causeOf(e));
    }
  }

  private static String sha256(Path file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      new DigestInputStream(bytes, digest).transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }
}
