#pragma once

#include <juce_core/juce_core.h>

/// DrumBridge's own folders, by the XDG Base Directory Specification. None is created here.
namespace drumbridge::folders {

inline juce::File home() { return juce::File::getSpecialLocation(juce::File::userHomeDirectory); }

inline juce::File under(const char* variable, const char* usualPlace) {
  const juce::String chosen = juce::SystemStats::getEnvironmentVariable(variable, {});
  const juce::File base =
      chosen.startsWith("/") ? juce::File(chosen) : home().getChildFile(usualPlace);
  return base.getChildFile("drumbridge");
}

inline juce::File config() { return under("XDG_CONFIG_HOME", ".config"); }
inline juce::File cache() { return under("XDG_CACHE_HOME", ".cache"); }

/// Not in the cache, since some hosts refer to a dragged file instead of copying it.
inline juce::File clips() { return under("XDG_DATA_HOME", ".local/share").getChildFile("clips"); }

}  // namespace drumbridge::folders
