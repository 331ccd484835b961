#pragma once

#include "Processor.h"
#include "editor/TeachButton.h"

namespace drumbridge {

/// The details of one piece: velocity, retrigger time, its sound for Listen, and what was taught.
class PiecePanel final : public juce::Component, public Refreshable {
 public:
  PiecePanel(Processor& processor, std::size_t piece);
  std::size_t piece() const { return piece_; }

  void refresh() override;
  void paint(juce::Graphics& g) override;
  void resized() override;

 private:
  void drawCurve(juce::Graphics& g) const;
  void chooseSound();

  Processor& processor_;
  const std::size_t piece_;
  ParameterSlider lowest_, highest_, curve_, retrigger_;
  ActionButton sound_, resetSound_, clearTaught_;
  TeachButton teachIgnore_;
  ActionButton clearIgnore_, undo_, clearKit_;
  std::unique_ptr<juce::FileChooser> chooser_;

  juce::Rectangle<int> titleArea_, curveArea_;
  std::array<float, 3> shownCurve_{};
  int shownExamples_ = 0;
};

/// Makes a file the piece's sound, and switches Listen on so that it is heard.
void replaceSound(Processor& processor, std::size_t piece, const juce::File& file);

}  // namespace drumbridge
