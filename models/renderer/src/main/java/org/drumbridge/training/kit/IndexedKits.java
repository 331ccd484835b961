package org.drumbridge.training.kit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.drumbridge.training.sound.Samples;

/** Reads one-shots that an {@code index.tsv} lists; docs/models.md gives its columns. */
final class IndexedKits {
  private static final List<String> COLUMNS = List.of("path", "kit", "instrument", "note", "kind");

  private IndexedKits() {}

  static List<Instrument> read(Path index) throws IOException {
    List<String> lines = Files.readString(index).replace("\uFEFF", "").lines().toList();
    List<String> header = lines.isEmpty() ? List.of() : List.of(lines.get(0).split("\t"));
    if (!header.containsAll(COLUMNS)) {
      throw new IOException(index + ":1: the header needs the columns " + COLUMNS);
    }
    Map<String, Instrument> instruments = new LinkedHashMap<>();
    for (int line = 1; line < lines.size(); line++) {
      if (lines.get(line).isBlank()) {
        continue;
      }
      String[] cells = lines.get(line).split("\t", -1);
      if (cells.length < header.size() || !cells[header.indexOf("note")].matches("\\d{1,3}")) {
        throw new IOException(index + ":" + (line + 1) + ": a column or the note is missing");
      }
      String kit = cells[header.indexOf("kit")];
      Instrument instrument =
          instruments.computeIfAbsent(
              kit + "/" + cells[header.indexOf("instrument")],
              name ->
                  new Instrument(
                      kit,
                      Family.pieceOfNote(Integer.parseInt(cells[header.indexOf("note")])),
                      cells[header.indexOf("kind")].equals("acoustic"),
                      new ArrayList<>()));
      float[] audio = Samples.read(index.resolveSibling(cells[header.indexOf("path")]));
      instrument.layers().add(Samples.oneShot(audio, Instrument.LONGEST_SECONDS));
    }
    return List.copyOf(instruments.values());
  }
}
