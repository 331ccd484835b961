#include "realtime/TransportFollower.h"

#include <cstdlib>

namespace drumbridge {

// Hosts round their positions, and under varispeed the timeline runs slower or faster than the
// audio. Starting afresh on every such block would silence the plugin.
bool TransportFollower::continues(const Block& block) const {
  constexpr std::int64_t kRoundingSamples = 4;
  const std::int64_t advance = block.timelineSample - lastTimelineSample_;
  return wasPlaying_ && advance >= -kRoundingSamples &&
         advance <= 2 * std::int64_t{lastSampleCount_} + kRoundingSamples;
}

// LV2 has no flag for a loop, but only a loop makes the same jump twice in a row.
bool TransportFollower::wraps(const Block& block, const Jump& jump) const {
  const bool repeats = std::abs(jump.from - lastJump_.from) <= block.sampleCount &&
                       std::abs(jump.to - lastJump_.to) <= block.sampleCount;
  return wasPlaying_ && jump.to < jump.from && (block.looping || repeats);
}

void TransportFollower::follow(const Block& block, std::int64_t streamSample) {
  if (block.playing) {
    if (!continues(block)) {
      const Jump jump{lastTimelineSample_ + lastSampleCount_, block.timelineSample};
      if (!wraps(block, jump)) disownedBefore_ = playedUntil_;
      lastJump_ = jump;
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
