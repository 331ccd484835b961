#include <stdexcept>
#include <thread>

#include "Benchmarks.h"
#include "Clock.h"
#include "Track.h"
#include "Usage.h"

namespace drumbridge::bench {
namespace {

using namespace host;
using Seconds = std::chrono::duration<double>;

constexpr int kBlockSamples = 128;
constexpr int kFurtherInstances = 15;
constexpr Seconds kIdleTime{10};

/// A minute of audio, so that the heap has been round and the code is compiled.
void work(Track& track, const Audio& groove) {
  track.keepsAudio = false;
  track.transport.offline = true;
  for (std::int64_t done = 0; done < groove.samples(60); done += groove.length()) {
    track.transport.timelineSample = 0;
    track.play(groove.length());
  }
}

}  // namespace

void measureFootprint(const std::string& bundle, const Audio& groove) {
  const double emptyMegabytes = usage::residentMegabytes();
  const auto start = std::chrono::steady_clock::now();
  std::vector<Track> tracks;
  tracks.reserve(1 + kFurtherInstances);
  Track& first = tracks.emplace_back(Plugin::load(bundle), groove, kBlockSamples);
  report("load and prepare return after",
         1e3 * Seconds(std::chrono::steady_clock::now() - start).count(), "ms");
  for (Clock clock(groove.sampleRate); first.events.empty(); clock.pass(kBlockSamples)) {
    if (first.samplesToEnd() <= 0) throw std::runtime_error("no note came");
    first.playBlock(kBlockSamples);
  }
  report("load to first note, playing in real time",
         Seconds(std::chrono::steady_clock::now() - start).count(), "s");

  work(first, groove);
  const double firstMegabytes = usage::residentMegabytes();
  report("resident memory, first instance", firstMegabytes - emptyMegabytes, "MB");

  // The compiler may still have work in hand.
  std::this_thread::sleep_for(Seconds(3));
  const double cpuBefore = usage::cpuSecondsOfOtherThreads();
  std::this_thread::sleep_for(kIdleTime);
  report("CPU while the host calls nothing",
         100 * (usage::cpuSecondsOfOtherThreads() - cpuBefore) / kIdleTime.count(), "%");

  for (int i = 0; i < kFurtherInstances; ++i) {
    work(tracks.emplace_back(Plugin::load(bundle), groove, kBlockSamples), groove);
  }
  report("resident memory, each further instance",
         (usage::residentMegabytes() - firstMegabytes) / kFurtherInstances, "MB");
}

}  // namespace drumbridge::bench
