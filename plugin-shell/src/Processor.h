#pragma once

#include "HostClock.h"
#include "capture/Capture.h"
#include "listen/Kit.h"
#include "monitor/Monitor.h"
#include "monitor/Scope.h"
#include "presets/Presets.h"

namespace drumbridge {

/// The plugin as a host sees it: an audio effect with MIDI output. It starts no thread and no JVM
/// before `prepareToPlay`.
class Processor final : public juce::AudioProcessor {
 public:
  /// The standalone app never plays its input, which would feed back through the speakers.
  enum class Role { plugin, standalone };

  /// What the editor remembers between openings. A size of 0 is the usual one.
  struct EditorMemory {
    std::atomic<int> width{0};
    std::atomic<int> height{0};
    std::atomic<int> selectedLane{0};
  };

  explicit Processor(Role role = Role::plugin,
                     const std::string& payloadFolder = Bridge::bundledPayloadFolder());

  void prepareToPlay(double sampleRate, int blockSamples) override;
  void releaseResources() override {}
  /// Real-time safe.
  void reset() override;
  bool isBusesLayoutSupported(const BusesLayout& layout) const override;

  /// Real-time safe.
  void processBlock(juce::AudioBuffer<float>& audio, juce::MidiBuffer& midi) override;
  /// Real-time safe. The audio keeps its delay.
  void processBlockBypassed(juce::AudioBuffer<float>& audio, juce::MidiBuffer& midi) override;
  using AudioProcessor::processBlock;
  using AudioProcessor::processBlockBypassed;

  void getStateInformation(juce::MemoryBlock& bytes) override;
  void setStateInformation(const void* bytes, int size) override;

  bool hasEditor() const override { return true; }
  juce::AudioProcessorEditor* createEditor() override;

  const juce::String getName() const override { return "DrumBridge"; }
  bool acceptsMidi() const override { return false; }
  bool producesMidi() const override { return true; }
  double getTailLengthSeconds() const override;
  int getNumPrograms() override { return 1; }
  int getCurrentProgram() override { return 0; }
  void setCurrentProgram(int) override {}
  const juce::String getProgramName(int) override { return "Default"; }
  void changeProgramName(int, const juce::String&) override {}

  Role role() const { return role_; }
  Status status() const { return services_.bridge->status(); }
  Hearing hearing() const { return {parameters_.settings(), teacher_.kit()}; }
  Parameters& parameters() { return parameters_; }
  Notices& notices() { return services_.notices; }
  Scope& scope() { return scope_; }
  Capture& capture() { return capture_; }
  Kit& kit() { return kit_; }
  Teacher& teacher() { return teacher_; }
  Presets& presets() { return presets_; }
  Monitor& monitor() { return monitor_; }
  EditorMemory& editorMemory() { return editorMemory_; }

 private:
  void process(juce::AudioBuffer<float>& audio, juce::MidiBuffer& midi, bool bypassed);
  Sampler::Levels levels(bool bypassed) const;
  void distribute(const Heard& heard);
  void reportLatency();

  const Role role_;
  const bool isPositionOfOutput_ = Bridge::hostGivesPositionOfOutput();
  Services services_;
  Parameters parameters_{*this};
  HostClock clock_;
  Sampler sampler_;
  Kit kit_{services_, sampler_};
  Scope scope_;
  Capture capture_;
  Teacher teacher_{services_};
  Presets presets_{services_, parameters_, teacher_};
  EditorMemory editorMemory_;
  Monitor monitor_;  // Last, as its thread uses all the others.
};

}  // namespace drumbridge
