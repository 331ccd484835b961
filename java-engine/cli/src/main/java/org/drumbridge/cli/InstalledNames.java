package org.drumbridge.cli;

import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.drumbridge.internal.model.ModelFolder;
import org.drumbridge.internal.preset.PresetFolders;

/** The names of models or presets, for the help text and for shell completion. */
abstract class InstalledNames implements Iterable<String> {
  abstract List<String> list() throws IOException;

  @Override
  public Iterator<String> iterator() {
    try {
      // The names end up in a shell script, where any other character could be code.
      return list().stream().filter(name -> name.matches("[\\w.-]+")).iterator();
    } catch (IOException unlisted) {
      return Collections.emptyIterator();
    }
  }

  static final class Models extends InstalledNames {
    @Override
    List<String> list() throws IOException {
      return ModelFolder.names();
    }
  }

  static final class Presets extends InstalledNames {
    @Override
    List<String> list() throws IOException {
      return PresetFolders.standard().names();
    }
  }
}
