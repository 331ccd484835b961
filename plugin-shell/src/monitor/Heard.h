#pragma once

#include <array>
#include <vector>

#include "HostClock.h"
#include "drumbridge/Bridge.h"

namespace drumbridge {

/// A stretch of input over which the host's timeline ran evenly.
struct Stretch {
  std::int64_t inputSample = 0;  ///< As `Hit::inputSample`.
  int frameCount = 0;
  HostPosition position;

  /// Whether a block at this position carries on where the stretch ends. Hosts round positions.
  bool leadsTo(const HostPosition& next) const {
    constexpr std::int64_t kRoundingSamples = 4;
    return next.playing == position.playing &&
           (!next.playing ||
            std::abs(position.sample + frameCount - next.sample) <= kRoundingSamples);
  }
};

/// A stretch and its audio, always as two interleaved channels.
struct Chunk : Stretch {
  static constexpr int kChannels = 2;
  static constexpr int kMostFrames = 256;

  const float* begin() const { return samples.data(); }
  const float* end() const { return begin() + frameCount * kChannels; }

  std::array<float, kChannels * kMostFrames> samples;
};

/// What went through the plugin since the last report. A hit comes after its audio.
struct Heard {
  double sampleRate = 0;
  std::vector<Chunk> chunks;
  std::vector<Hit> hits;
};

}  // namespace drumbridge
