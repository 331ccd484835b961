#pragma once

#include "Processor.h"

namespace drumbridge {

/// Runs the processor for a driver: one channel in, the Listen kit and the notes out.
class Player {
 public:
  explicit Player(Processor& processor) : processor_(processor) {}

  /// Never call it during `play`.
  void prepare(double sampleRate, int blockSamples) {
    processor_.setPlayConfigDetails(1, 2, sampleRate, blockSamples);
    processor_.prepareToPlay(sampleRate, blockSamples);
    audio_.setSize(2, std::max(blockSamples, kLargestBlockSamples));
    midi_.ensureSize(kMidiBytes);
  }

  void setOffline(bool isOffline) { processor_.setNonRealtime(isOffline); }

  /// Real-time safe. The notes are valid until the next call.
  const juce::MidiBuffer& play(const float* input, float* const* outputs, int outputCount,
                               int sampleCount) {
    audio_.setSize(2, sampleCount, false, false, true);
    audio_.copyFrom(0, 0, input, sampleCount);
    processor_.processBlock(audio_, midi_);
    for (int channel = 0; channel < outputCount; ++channel) {
      std::copy_n(audio_.getReadPointer(channel % 2), sampleCount, outputs[channel]);
    }
    return midi_;
  }

 private:
  static constexpr int kLargestBlockSamples = 8192;
  static constexpr std::size_t kMidiBytes = 8192;

  Processor& processor_;
  juce::AudioBuffer<float> audio_;
  juce::MidiBuffer midi_;
};

}  // namespace drumbridge
