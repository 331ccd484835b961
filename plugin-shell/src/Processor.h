#pragma once

#include "HostClock.h"
#include "drumbridge/Bridge.h"
#include "parameters/Parameters.h"

namespace drumbridge {

/// The plugin as a host sees it: an audio effect with MIDI output.
class Processor final : public juce::AudioProcessor, private juce::Timer {
 public:
  Processor();
  ~Processor() override { stopTimer(); }

  void prepareToPlay(double sampleRate, int blockSamples) override;
  void releaseResources() override {}
  void reset() override { bridge_.reset(); }
  bool isBusesLayoutSupported(const BusesLayout& layout) const override;

  /// Real-time safe.
  void processBlock(juce::AudioBuffer<float>& audio, juce::MidiBuffer& midi) override;
  /// Real-time safe. The audio keeps its delay.
  void processBlockBypassed(juce::AudioBuffer<float>& audio, juce::MidiBuffer& midi) override;
  using AudioProcessor::processBlock;
  using AudioProcessor::processBlockBypassed;

  void getStateInformation(juce::MemoryBlock& bytes) override;
  void setStateInformation(const void* bytes, int size) override;

  bool hasEditor() const override { return false; }
  juce::AudioProcessorEditor* createEditor() override { return nullptr; }

  const juce::String getName() const override { return "DrumBridge"; }
  bool acceptsMidi() const override { return false; }
  bool producesMidi() const override { return true; }
  double getTailLengthSeconds() const override { return 0; }
  int getNumPrograms() override { return 1; }
  int getCurrentProgram() override { return 0; }
  void setCurrentProgram(int) override {}
  const juce::String getProgramName(int) override { return "Default"; }
  void changeProgramName(int, const juce::String&) override {}

 private:
  void timerCallback() override {
    setLatencySamples(bridge_.latencySamples(parameters_.settings()));
  }

  void process(juce::AudioBuffer<float>& audio, juce::MidiBuffer& midi, bool bypassed);

  Parameters parameters_{*this};
  HostClock clock_;
  Bridge bridge_;
};

}  // namespace drumbridge
