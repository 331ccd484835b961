#pragma once

#include "Processor.h"
#include "editor/Controls.h"

namespace drumbridge {

/// The captured notes as a small score, which is dragged into the host as a MIDI clip.
class ClipView final : public juce::Component,
                       public juce::SettableTooltipClient,
                       public Refreshable {
 public:
  explicit ClipView(Processor& processor);
  void refresh() override;
  void paint(juce::Graphics& g) override;
  void mouseDown(const juce::MouseEvent&) override { isDragging_ = false; }
  void mouseDrag(const juce::MouseEvent& event) override;

  /// Such as "96 notes, bars 17–20"; empty without notes.
  const juce::String& description() const { return description_; }

  /// False if it could not, which the user is told.
  bool writeTo(const juce::File& file);

 private:
  void measure();
  void drawNotes(juce::Graphics& g, juce::Rectangle<float> area) const;

  Processor& processor_;
  Take take_;
  int revision_ = -1;
  juce::uint32 takenAtMs_ = 0;
  std::vector<float> bars_;  ///< Of each note.
  juce::Range<float> shownBars_;
  juce::String description_;
  std::optional<float> progress_;
  bool isDragging_ = false;
};

}  // namespace drumbridge
