#include "HostClock.h"

namespace drumbridge {

HostPosition HostClock::next(const juce::AudioPlayHead* playHead, int sampleCount,
                             double sampleRate) {
  if (!(sampleRate > 0)) return position_;
  if (playHead != nullptr) {
    if (const auto told = playHead->getPosition()) follow(*told, sampleRate);
  }
  return std::exchange(position_, position_.after(sampleCount, sampleRate));
}

void HostClock::follow(const juce::AudioPlayHead::PositionInfo& told, double sampleRate) {
  position_.playing = told.getIsPlaying();
  position_.looping = told.getIsLooping();
  position_.sample = told.getTimeInSamples().orFallback(position_.sample);
  if (const double bpm = told.getBpm().orFallback(0); bpm >= 1 && std::isfinite(bpm)) {
    position_.bpm = bpm;
  }
  if (const auto meter = told.getTimeSignature();
      meter && meter->numerator > 0 && meter->denominator > 0) {
    position_.numerator = meter->numerator;
    position_.denominator = meter->denominator;
  }
  const auto quarters = told.getPpqPosition();
  position_.quarters =
      quarters && std::isfinite(*quarters)
          ? *quarters
          : static_cast<double>(position_.sample) / sampleRate * position_.bpm / 60;
}

}  // namespace drumbridge
