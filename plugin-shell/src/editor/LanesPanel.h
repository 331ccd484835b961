#pragma once

#include "editor/LaneHeader.h"
#include "editor/ScopeView.h"

namespace drumbridge {

/// The scope, with the header of each lane at its left.
class LanesPanel final : public juce::Component {
 public:
  explicit LanesPanel(Processor& processor);
  void paint(juce::Graphics& g) override;
  void resized() override;

  // In this panel's coordinates.
  juce::Rectangle<int> waveformArea() const { return scope_.waveformArea() + scope_.getPosition(); }
  juce::Rectangle<int> laneArea(std::size_t piece) const;

 private:
  void drawLegend(juce::Graphics& g, juce::Rectangle<int> row) const;

  juce::OwnedArray<LaneHeader> headers_;
  ScopeView scope_;
};

}  // namespace drumbridge
