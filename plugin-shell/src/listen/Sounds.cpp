#include "listen/Sounds.h"

#include "files/AudioFile.h"

namespace drumbridge::sounds {
namespace {

constexpr float kStrokeBelowPeak = 0.003f;  // -50 dB

std::unique_ptr<Sound> resampled(const Sound& sound, double fromRate, double toRate) {
  if (fromRate == toRate) return std::make_unique<Sound>(sound);
  const double step = fromRate / toRate;
  auto result = std::make_unique<Sound>(sound.getNumChannels(),
                                        static_cast<int>(std::ceil(sound.getNumSamples() / step)));
  for (int channel = 0; channel < sound.getNumChannels(); ++channel) {
    juce::LagrangeInterpolator().process(step, sound.getReadPointer(channel),
                                         result->getWritePointer(channel), result->getNumSamples(),
                                         sound.getNumSamples(), 0);
  }
  return result;
}

}  // namespace

std::unique_ptr<Sound> builtIn(const Job& job, std::size_t piece, double sampleRate) {
  const Jobs::Answer answer = job.ask("listen.sound", jsonObject({{"piece", kPieces[piece].id}}));
  Sound sound(1, static_cast<int>(answer.samples.size()));
  sound.copyFrom(0, 0, answer.samples.data(), sound.getNumSamples());
  return resampled(sound, answer.json["sampleRate"], sampleRate);
}

std::unique_ptr<Sound> fromFile(const juce::File& file, double sampleRate) {
  AudioFile audio(file);
  if (audio.frameCount() > std::int64_t{kLongestSeconds} * audio.sampleRate()) {
    throw Problem(file.getFullPathName() + ": a lane takes one stroke, of at most " +
                  juce::String(kLongestSeconds) +
                  " seconds. To transcribe it, drop it on the waveform or the clip.");
  }
  std::vector<float> samples = audio.read(audio.frameCount());
  float peak = 0;
  for (float& sample : samples) {
    if (!std::isfinite(sample)) sample = 0;
    peak = std::max(peak, std::abs(sample));
  }
  if (peak == 0) throw Problem(file.getFullPathName() + ": it is silent");

  const int stride = audio.channelCount();
  const auto stroke = std::find_if(samples.begin(), samples.end(), [&](float sample) {
    return std::abs(sample) >= peak * kStrokeBelowPeak;
  });
  const int first = static_cast<int>(stroke - samples.begin()) / stride;
  Sound sound(std::min(stride, 2), static_cast<int>(samples.size()) / stride - first);
  for (int channel = 0; channel < sound.getNumChannels(); ++channel) {
    for (int frame = 0; frame < sound.getNumSamples(); ++frame) {
      sound.setSample(channel, frame,
                      samples[static_cast<std::size_t>((first + frame) * stride + channel)]);
    }
  }
  return resampled(sound, audio.sampleRate(), sampleRate);
}

}  // namespace drumbridge::sounds
