#pragma once

#include <optional>

#include "parameters/Parameters.h"
#include "teach/Teacher.h"

namespace drumbridge {

/// Lists, loads and saves presets in the background, through the engine's code that the command
/// line uses too. For any thread but the audio thread; a loaded preset is applied on the message
/// thread.
class Presets final : private juce::AsyncUpdater {
 public:
  struct Entry {
    juce::String id;  ///< The file's name, as `--preset` takes it.
    juce::String title;
    bool isUsers;
  };

  Presets(Services& services, Parameters& parameters, Teacher& teacher)
      : services_(services), parameters_(parameters), teacher_(teacher), jobs_(services) {}
  ~Presets() override;

  void scan();
  std::vector<Entry> entries() const;

  void load(const juce::String& idOrPath);
  /// Into the user's folder, over one of the same name.
  void save(const juce::String& name);

  /// Of the preset last loaded or saved, or empty.
  juce::String title() const;
  bool isEdited() const;
  bool isBusy() const { return jobs_.isBusy(); }

  juce::var toJson() const;
  /// Call it after the parameters and the taught kit are restored.
  void restore(const juce::var& json);

 private:
  struct Snapshot {
    Settings settings;
    juce::String kit;
  };

  void handleAsyncUpdate() override;
  void markCurrent(const juce::String& title, std::optional<Snapshot> snapshot);
  Snapshot snapshot() const { return {parameters_.settings(), teacher_.kit()}; }

  Services& services_;
  Parameters& parameters_;
  Teacher& teacher_;
  std::vector<Entry> entries_;
  juce::var loaded_;
  juce::String lastMistake_;
  juce::String title_;
  std::optional<Snapshot> unedited_;
  Jobs jobs_;
};

}  // namespace drumbridge
