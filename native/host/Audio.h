#pragma once

#include <cstdint>
#include <filesystem>
#include <vector>

namespace drumbridge::host {

/// A whole recording, with one vector to a channel.
struct Audio {
  /// Any mono or stereo file that libsndfile knows. Throws, naming file and cause.
  static Audio read(const std::filesystem::path& file);

  /// As a WAV of floats, which keeps every bit.
  void write(const std::filesystem::path& file) const;

  std::int64_t length() const { return static_cast<std::int64_t>(channels.at(0).size()); }
  std::int64_t samples(double seconds) const { return std::int64_t(seconds * sampleRate + 0.5); }

  int sampleRate = 0;
  std::vector<std::vector<float>> channels;
};

}  // namespace drumbridge::host
