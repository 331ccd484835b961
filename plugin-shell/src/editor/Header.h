#pragma once

#include "editor/PresetBar.h"

namespace drumbridge {

/// The name, the presets and Listen.
class Header final : public juce::Component {
 public:
  explicit Header(Processor& processor);
  void paint(juce::Graphics& g) override;
  void resized() override;

 private:
  const bool isStandalone_;
  PresetBar presets_;
  ParameterSwitch listen_;
  ParameterSlider blend_;
};

}  // namespace drumbridge
