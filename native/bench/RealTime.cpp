#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>

#include "Benchmarks.h"
#include "Clock.h"
#include "Track.h"
#include "Usage.h"
#include "WatchedPlugin.h"

namespace drumbridge::bench {
namespace {

using namespace host;

/// Counts blocks by the microseconds that they took. A list would grow, and spoil the memory
/// figure.
class Stopwatch {
 public:
  Stopwatch() : start_(std::chrono::steady_clock::now()) {}
  ~Stopwatch() {
    const auto taken =
        std::chrono::ceil<std::chrono::microseconds>(std::chrono::steady_clock::now() - start_);
    ++counts_[std::min(static_cast<std::size_t>(taken.count()), counts_.size() - 1)];
  }

  static void clear() { std::fill(counts_.begin(), counts_.end(), 0); }

  static double totalSeconds() {
    double seconds = 0;
    for (std::size_t i = 0; i < counts_.size(); ++i) seconds += 1e-6 * i * counts_[i];
    return seconds;
  }

  static double microsecondsAt(double share) {
    double left = share * std::accumulate(counts_.begin(), counts_.end(), 0.0);
    std::size_t microseconds = 0;
    while ((left -= counts_[microseconds]) > 0) ++microseconds;
    return static_cast<double>(microseconds);
  }

 private:
  static inline std::vector<int> counts_ = std::vector<int>(200'000);
  const std::chrono::steady_clock::time_point start_;
};

struct Tally {
  /// Holds one pass against the offline render.
  void add(std::vector<Note> played, const std::vector<Note>& expected) {
    for (const Note& wanted : expected) {
      const auto found = std::find_if(played.begin(), played.end(), [&](const Note& note) {
        return note.pitch == wanted.pitch && note.velocity == wanted.velocity &&
               note.sample >= wanted.sample;
      });
      ++notes;
      if (found == played.end()) {
        ++lost;
        continue;
      }
      late += found->sample > wanted.sample;
      played.erase(found);
    }
    extra += static_cast<int>(played.size());
  }

  int notes = 0;
  int late = 0;
  int lost = 0;
  int extra = 0;
};

void rewind(Track& track) {
  track.transport.timelineSample = 0;
  track.forgetOutput();
}

}  // namespace

void measureRealTime(const std::string& bundle, const Audio& groove, const std::string& model,
                     int blockSamples, double seconds) {
  Track track(std::make_unique<WatchedPlugin<Stopwatch>>(bundle), groove, blockSamples);
  track.keepsAudio = false;
  track.transport.looping = true;
  if (!track.chooseModel(model)) throw std::runtime_error("no model is named " + model);
  track.awaitEngine();
  // The first pass has the engine as cold as a user finds it, so its notes count. Its CPU does not.
  track.playToEnd();
  const std::vector<Note> coldNotes = track.recordedNotes();
  rewind(track);
  track.transport.offline = true;
  track.playToEnd();
  const std::vector<Note> expected = track.recordedNotes();
  if (expected.empty()) throw std::runtime_error("no note came");
  track.transport.offline = false;
  Tally tally;
  tally.add(coldNotes, expected);

  Stopwatch::clear();
  const double cpuBefore = usage::cpuSecondsOfOtherThreads();
  double halfwayMegabytes = 0;
  std::int64_t playedSamples = 0;
  Clock clock(groove.sampleRate);
  while (playedSamples < groove.samples(seconds)) {
    for (rewind(track); track.samplesToEnd() > 0; clock.pass(blockSamples))
      track.playBlock(blockSamples);
    tally.add(track.recordedNotes(), expected);
    if (playedSamples < groove.samples(seconds / 2)) halfwayMegabytes = usage::residentMegabytes();
    playedSamples += track.outputSamples;
  }
  // Of the audio thread's time, only what it spends in the plugin is the plugin's.
  const double cpuSeconds =
      usage::cpuSecondsOfOtherThreads() - cpuBefore + Stopwatch::totalSeconds();

  if (!clock.hasRealTimePriority()) std::puts("  (real-time priority is not allowed here)");
  report("reported latency", 1e3 * track.plugin().latencySamples() / groove.sampleRate, "ms");
  report("audio thread, median", Stopwatch::microsecondsAt(0.5), "us");
  report("audio thread, 99.9th percentile", Stopwatch::microsecondsAt(0.999), "us");
  report("audio thread, longest", Stopwatch::microsecondsAt(1), "us");
  report("CPU, all threads", 100 * cpuSeconds * groove.sampleRate / playedSamples, "%");
  report("notes", tally.notes);
  report("  late", tally.late);
  report("  lost", tally.lost);
  report("  not in the offline render", tally.extra);
  report("times that the host itself missed a block", clock.dropouts());
  report("resident memory, growth in the second half",
         usage::residentMegabytes() - halfwayMegabytes, "MB");
}

}  // namespace drumbridge::bench
