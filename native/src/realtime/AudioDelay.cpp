#include "realtime/AudioDelay.h"

#include <algorithm>
#include <utility>

namespace drumbridge {

void AudioDelay::prepare(int longestDelaySamples, int fadeSamples) {
  std::size_t length = 1;
  while (length <= static_cast<std::size_t>(longestDelaySamples)) length *= 2;
  for (auto& line : lines_) line.resize(length);
  fadeSamples_ = std::max(1, fadeSamples);
  clear();
}

void AudioDelay::clear() {
  for (auto& line : lines_) std::fill(line.begin(), line.end(), 0.0f);
  written_ = 0;
  fadeLeft_ = 0;
}

void AudioDelay::process(float* const* channels, int channelCount, int sampleCount,
                         int delaySamples) {
  const auto wanted = static_cast<std::size_t>(delaySamples);
  const std::size_t mask = lines_[0].size() - 1;
  if (written_ == 0) delay_ = wanted;
  for (int i = 0; i < sampleCount; ++i, ++written_) {
    if (wanted != delay_ && fadeLeft_ == 0) {
      fadingDelay_ = std::exchange(delay_, wanted);
      fadeLeft_ = fadeSamples_;
    }
    for (int channel = 0; channel < channelCount; ++channel) {
      auto& line = lines_[static_cast<std::size_t>(channel)];
      float& sample = channels[channel][i];
      line[written_ & mask] = sample;
      sample = line[(written_ - delay_) & mask];
      if (fadeLeft_ > 0) {
        const float share = static_cast<float>(fadeLeft_) / static_cast<float>(fadeSamples_);
        sample += share * (line[(written_ - fadingDelay_) & mask] - sample);
      }
    }
    if (fadeLeft_ > 0) --fadeLeft_;
  }
}

}  // namespace drumbridge
