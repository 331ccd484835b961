#include "editor/look/Style.h"

#include "Pieces.h"

namespace drumbridge::style {

juce::Colour colourOf(std::size_t piece) {
  // Pieces of one family are neighbours in hue.
  constexpr PerPiece<juce::uint32> kColours{0xffff6b57, 0xffffc24b, 0xffe8d98a, 0xff4fd1c5,
                                            0xff7ddc96, 0xff54bdf5, 0xff8fa5ff, 0xffac94ff,
                                            0xffcd88f5, 0xfff783bd, 0xffc3cede};
  return juce::Colour(kColours[piece]);
}

juce::Font regular(float points) { return juce::Font().withPointHeight(points); }

juce::Font bold(float points) { return juce::Font().boldened().withPointHeight(points); }

void drawPanel(juce::Graphics& g, juce::Rectangle<int> area) {
  g.setColour(kPanel);
  g.fillRoundedRectangle(area.toFloat(), kPanelCorner);
}

void drawCaption(juce::Graphics& g, const juce::String& text, juce::Rectangle<int> area) {
  g.setColour(kQuietText);
  g.setFont(bold(10).withExtraKerningFactor(0.06f));
  g.drawText(text.toUpperCase(), area, juce::Justification::centredLeft);
}

void drawLabel(juce::Graphics& g, const juce::String& text, juce::Rectangle<int> area,
               juce::Colour colour, juce::Justification justification) {
  g.setColour(colour);
  g.setFont(regular());
  g.drawText(text, area, justification);
}

}  // namespace drumbridge::style
