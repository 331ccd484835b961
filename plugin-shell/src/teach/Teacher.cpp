#include "teach/Teacher.h"

namespace drumbridge {
namespace {

constexpr double kCountEverySeconds = 0.2;
constexpr std::size_t kMostUndoSteps = 16;

// The microphone also hears the click on Stop.
constexpr double kClickSeconds = 0.2;

const char* idOfSound(std::size_t sound) {
  return sound == Teacher::kIgnore ? "ignore" : kPieces[sound].id;
}

auto examplesIn(const juce::var& answer) {
  decltype(Teacher::Summary::examples) examples;
  for (std::size_t sound = 0; sound < examples.size(); ++sound) {
    examples[sound] = answer["examples"][idOfSound(sound)];
  }
  return examples;
}

}  // namespace

std::size_t Teacher::Recording::samplesIn(double seconds) const {
  return static_cast<std::size_t>(seconds * sampleRate) * Chunk::kChannels;
}

juce::var Teacher::Recording::describe() const {
  return jsonObject({{"sound", idOfSound(sound)},
                     {"sampleRate", juce::roundToInt(sampleRate)},
                     {"channels", Chunk::kChannels},
                     {"gainDb", gainDb}});
}

void Teacher::add(const Heard& heard, float inputGainDb) {
  const auto lock = jobs_.lock();
  if (!recording_) return;
  Recording& take = *recording_;
  if (std::exchange(take.sampleRate, heard.sampleRate) != heard.sampleRate) {
    take.samples.clear();
    take.countedSamples = 0;
  }
  take.gainDb = inputGainDb;
  for (const Chunk& chunk : heard.chunks) {
    take.samples.insert(take.samples.end(), chunk.begin(), chunk.end());
  }
  if (take.samples.size() >= take.samplesIn(kLongestTakeSeconds)) {
    stop();
  } else if (take.samples.size() >= take.countedSamples + take.samplesIn(kCountEverySeconds) &&
             !jobs_.isBusy()) {
    count();
  }
}

void Teacher::count() {
  recording_->countedSamples = recording_->samples.size();
  jobs_.add([take = recording_, heard = *recording_](const Job& job) {
    const int hits = job.ask("teach.count", heard.describe(), heard.samples).json["hits"];
    job.deliver([&] { take->hits = hits; });
  });
}

void Teacher::start(std::size_t sound) {
  const auto lock = jobs_.lock();
  stop();
  recording_ = std::make_shared<Recording>(Recording{sound});
  services_.notices.tell(
      sound == kIgnore ? "Make the noises that must stay silent, then press Stop."
                       : "Play the sound five times or more, soft and loud, then press Stop.");
}

void Teacher::stop() {
  const auto lock = jobs_.lock();
  const std::shared_ptr<Recording> take = std::exchange(recording_, nullptr);
  if (!take) return;
  if (take->samples.size() <= take->samplesIn(kClickSeconds)) {
    services_.notices.complain("No audio came in. Let the host monitor or play this track.");
    return;
  }
  take->samples.resize(take->samples.size() - take->samplesIn(kClickSeconds));
  jobs_.add(
      [this, take](const Job& job) { change(job, "teach.add", take->describe(), take->samples); });
}

void Teacher::clear(std::size_t sound) {
  jobs_.add([this, sound](const Job& job) {
    change(job, "teach.remove", jsonObject({{"sound", idOfSound(sound)}}));
  });
}

/// Starts from the kit as the jobs before have left it.
void Teacher::change(const Job& job, const std::string& request, const juce::var& arguments,
                     const std::vector<float>& samples) {
  job.deliver([&] { arguments.getDynamicObject()->setProperty("kit", taught_.json); });
  if (job.isCancelled()) return;
  const juce::var answer = job.ask(request, arguments, samples).json;
  job.deliver([&] {
    earlier_.push_back(taught_);
    adopt({answer["kit"], examplesIn(answer)});
    services_.notices.tell(answer["advice"]);
  });
}

void Teacher::undo() {
  const auto lock = jobs_.lock();
  const bool wasUnderWay = std::exchange(recording_, nullptr) != nullptr || jobs_.isBusy();
  jobs_.cancelAll();
  services_.notices.dismiss();
  if (wasUnderWay || earlier_.empty()) return;
  adopt(std::move(earlier_.back()));
  earlier_.pop_back();
}

void Teacher::setKit(const juce::String& json) {
  const auto lock = jobs_.lock();
  if (json == taught_.json) return;
  jobs_.cancelAll();
  earlier_.push_back(taught_);
  adopt({json});
  countExamples();
}

void Teacher::restore(const juce::String& json) {
  const auto lock = jobs_.lock();
  if (json == taught_.json) return;
  setKit(json);
  earlier_.clear();
}

void Teacher::countExamples() {
  if (taught_.json.isEmpty()) return;
  jobs_.add([this, json = taught_.json](const Job& job) {
    const juce::var answer = job.ask("teach.describe", jsonObject({{"kit", json}})).json;
    job.deliver([&] { taught_.examples = examplesIn(answer); });
  });
}

void Teacher::adopt(Taught taught) {
  taught_ = std::move(taught);
  if (earlier_.size() > kMostUndoSteps) earlier_.erase(earlier_.begin());
  services_.bridge->setTaughtKit(taught_.json.toStdString());
  services_.stateChanged = true;
}

juce::String Teacher::kit() const {
  const auto lock = jobs_.lock();
  return taught_.json;
}

Teacher::Summary Teacher::summary() const {
  const auto lock = jobs_.lock();
  return {recording_ ? std::optional(recording_->sound) : std::nullopt,
          recording_ ? recording_->hits : 0,
          taught_.examples,
          taught_.json.isNotEmpty(),
          recording_ != nullptr || !earlier_.empty(),
          jobs_.isBusy()};
}

}  // namespace drumbridge
