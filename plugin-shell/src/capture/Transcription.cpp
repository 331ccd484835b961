#include "capture/Transcription.h"

namespace drumbridge {

Transcription::Transcription(const Job& job, const Hearing& hearing, double sampleRate,
                             int channelCount, juce::int64 firstSample)
    : job_(job),
      sampleRate_(sampleRate),
      handle_(
          job.ask("transcription.open", jsonObject({{"settings", jsonArray(hearing.settings)},
                                                    {"kit", hearing.taughtKit},
                                                    {"sampleRate", juce::roundToInt(sampleRate)},
                                                    {"channels", channelCount},
                                                    {"firstSample", firstSample}}))
              .json) {}

Transcription::~Transcription() {
  try {
    job_.ask("transcription.close", handle_);
  } catch (const std::exception&) {
    // The bridge has logged it, and the notes are not affected.
  }
}

void Transcription::feed(const std::vector<float>& interleaved) {
  job_.ask("transcription.feed", handle_, interleaved);
}

std::vector<Take::Note> Transcription::finish() {
  const juce::var answer = job_.ask("transcription.finish", handle_).json;
  std::vector<Take::Note> notes;
  for (const juce::var& note : itemsOf(answer["notes"])) {
    const auto byte = [&](const char* key) { return static_cast<std::uint8_t>(int{note[key]}); };
    notes.push_back({{static_cast<double>(note["sample"]) / sampleRate_},
                     byte("piece"),
                     byte("note"),
                     byte("velocity"),
                     byte("channel")});
  }
  return notes;
}

}  // namespace drumbridge
