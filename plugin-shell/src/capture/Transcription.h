#pragma once

#include "background/Jobs.h"
#include "capture/Take.h"

namespace drumbridge {

/// How the plugin is set to hear.
struct Hearing {
  Settings settings;
  juce::String taughtKit;  ///< JSON, or empty.
};

/// Streams audio through `bounce`, or through the taught kit if there is one. It blocks, so it
/// belongs in a job.
class Transcription {
 public:
  Transcription(const Job& job, const Hearing& hearing, double sampleRate, int channelCount,
                juce::int64 firstSample);
  ~Transcription();
  Transcription(const Transcription&) = delete;
  Transcription& operator=(const Transcription&) = delete;

  void feed(const std::vector<float>& interleaved);

  /// The notes, placed in seconds only.
  std::vector<Take::Note> finish();

 private:
  const Job& job_;
  const double sampleRate_;
  const juce::var handle_;
};

}  // namespace drumbridge
