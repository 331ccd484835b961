#pragma once

#include <array>
#include <vector>

#include "Engine.h"

namespace drumbridge {

/// Delays audio bit for bit. When the delay changes it fades to the new one, to spare a click.
class AudioDelay {
 public:
  /// Allocates.
  void prepare(int longestDelaySamples, int fadeSamples);

  /// Real-time safe.
  void clear();

  /// In place. Real-time safe.
  void process(float* const* channels, int channelCount, int sampleCount, int delaySamples);

 private:
  std::array<std::vector<float>, Packet::kMostChannels> lines_;
  std::size_t written_ = 0;
  std::size_t delay_ = 0;
  std::size_t fadingDelay_ = 0;
  int fadeSamples_ = 1;
  int fadeLeft_ = 0;
};

}  // namespace drumbridge
