#pragma once

#include <juce_core/juce_core.h>
#include <sndfile.h>

#include <vector>

namespace drumbridge {

/// Reads what libsndfile reads: WAV, RF64, AIFF, CAF, FLAC, Ogg and MP3. The library is loaded on
/// first use, so that the plugin also runs where it is missing.
class AudioFile {
 public:
  /// For file dialogs. The content decides how a file is read.
  static constexpr const char* kPatterns = "*.wav;*.WAV;*.flac;*.aif;*.aiff;*.caf;*.ogg;*.mp3";

  /// Throws a `Problem` that names the file and the cause.
  explicit AudioFile(const juce::File& file);
  ~AudioFile();
  AudioFile(const AudioFile&) = delete;
  AudioFile& operator=(const AudioFile&) = delete;

  int sampleRate() const { return info_.samplerate; }
  int channelCount() const { return info_.channels; }
  std::int64_t frameCount() const { return info_.frames; }

  /// The next frames, interleaved; none at the end.
  std::vector<float> read(std::int64_t mostFrames);

 private:
  SF_INFO info_{};
  SNDFILE* handle_ = nullptr;
};

}  // namespace drumbridge
