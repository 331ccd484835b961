package org.drumbridge.internal.requests;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.drumbridge.internal.preset.Preset;
import org.drumbridge.internal.preset.PresetFolders;
import org.drumbridge.internal.preset.PresetReader;
import org.drumbridge.internal.preset.PresetWriter;
import org.drumbridge.internal.teach.TaughtKit;

/** The editor's preset menu, on the code that {@code --preset} uses. */
final class PresetRequests {
  private final PresetFolders folders;

  private record Listed(String id, String title, boolean isUsers) {}

  private record Loaded(String title, float[] settings, boolean choosesModel, String kit) {}

  PresetRequests(PresetFolders folders) {
    this.folders = folders;
  }

  Message list() throws IOException {
    List<Listed> presets = new ArrayList<>();
    for (String id : folders.names()) {
      Path file = folders.resolve(id);
      boolean isUsers = file.startsWith(folders.user());
      // People know their own presets by the file, and a mistake in one must not hide the others.
      presets.add(new Listed(id, isUsers ? id : PresetReader.read(file).name(), isUsers));
    }
    return Message.of(Map.of("presets", presets));
  }

  Message load(Message request) throws IOException {
    Preset preset = PresetReader.read(folders.resolve(request.text("preset")));
    String kit = TeachRequests.textOf(preset.kit());
    return Message.of(
        new Loaded(preset.name(), preset.settings().toFloats(), preset.choosesModel(), kit));
  }

  Message save(Message request) throws IOException {
    String name = request.text("name");
    Path file = folders.userFile(name);
    TaughtKit kit = request.kit();
    JsonObject taught = kit.playsNotes() ? kit.toJson() : null;
    PresetWriter.save(new Preset(name, request.settings(), true, taught), file);
    return Message.of(Map.of("file", file.toString()));
  }
}
