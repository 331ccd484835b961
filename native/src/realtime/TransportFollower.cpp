#include "realtime/TransportFollower.h"

namespace drumbridge {

// Hosts round their positions, and under varispeed the timeline runs slower or faster than the
// audio. Starting afresh on every such block would silence the plugin.
bool TransportFollower::continues(const Block& block) const {
  constexpr std::int64_t kRoundingSamples = 4;
  const std::int64_t advance = block.timelineSample - lastTimelineSample_;
  return wasPlaying_ && advance >= -kRoundingSamples &&
         advance <= 2 * std::int64_t{lastSampleCount_} + kRoundingSamples;
}

void TransportFollower::follow(const Block& block, std::int64_t streamSample) {
  if (block.playing) {
    if (!continues(block)) {
      const bool wraps = wasPlaying_ && block.looping && block.timelineSample < lastTimelineSample_;
      if (!wraps) disownedBefore_ = playedUntil_;
      ++pass_;
      offset_ = block.timelineSample - streamSample;
    }
    lastTimelineSample_ = block.timelineSample;
    lastSampleCount_ = block.sampleCount;
    playedUntil_ = streamSample + block.sampleCount;
  }
  wasPlaying_ = block.playing;
}

void TransportFollower::reset(std::int64_t streamSample) {
  ++pass_;
  offset_ = -streamSample;
  disownedBefore_ = playedUntil_ = streamSample;
  wasPlaying_ = false;
}

}  // namespace drumbridge
