#pragma once

#include <string>

namespace drumbridge::test {

/// While one exists, it notes each call from this thread that allocates, frees, locks, sleeps or
/// does I/O. It takes the place of those functions in the whole process, loaded bundles included.
class AudioThreadGuard {
 public:
  AudioThreadGuard();
  ~AudioThreadGuard();
  AudioThreadGuard(const AudioThreadGuard&) = delete;
  AudioThreadGuard& operator=(const AudioThreadGuard&) = delete;

  /// The first such call since the last time of asking and where it came from, or empty.
  static std::string takeOffence();
};

}  // namespace drumbridge::test
