#include "editor/NoticeBanner.h"

namespace drumbridge {
namespace {

constexpr juce::uint32 kNoticeMs = 8000;
constexpr int kNoticePadding = 10;
constexpr int kCloseWidth = 24;

}  // namespace

NoticeBanner::NoticeBanner(Notices& notices) : Button({}), notices_(notices) { setTitle("Notice"); }

void NoticeBanner::refresh() {
  const Notice latest = notices_.latest();
  const juce::uint32 nowMs = juce::Time::getMillisecondCounter();
  if (latest.serial != shown_.serial) {
    shown_ = latest;
    shownAtMs_ = nowMs;
    setDescription(latest.text);
    placeIn(getBounds());
    setVisible(latest.text.isNotEmpty());
    repaint();
  } else if (isVisible() && !shown_.isProblem && !isOver() && nowMs - shownAtMs_ > kNoticeMs) {
    notices_.dismiss();
  }
}

void NoticeBanner::placeIn(juce::Rectangle<int> area) {
  juce::AttributedString text;
  text.append(shown_.text, style::regular(), style::kText);
  text.setLineSpacing(2);
  layout_.createLayout(text,
                       static_cast<float>(area.getWidth() - 2 * kNoticePadding - kCloseWidth));
  setBounds(area.withHeight(juce::roundToInt(layout_.getHeight()) + 2 * kNoticePadding));
}

void NoticeBanner::paintButton(juce::Graphics& g, bool isOver, bool) {
  const juce::Colour colour = shown_.isProblem ? style::kAlarm : style::kAccent;
  auto area = getLocalBounds().toFloat();
  g.setColour(style::kPanel.interpolatedWith(colour, 0.14f));
  g.fillRoundedRectangle(area, style::kControlCorner);
  g.setColour(hasKeyboardFocus(false) ? style::kText : colour.withAlpha(0.7f));
  g.drawRoundedRectangle(area.reduced(0.5f), style::kControlCorner, 1);
  area.reduce(kNoticePadding, kNoticePadding);
  layout_.draw(g, area);
  style::drawLabel(g, style::utf8("×"), area.withHeight(16).toNearestInt(),
                   isOver ? style::kText : style::kQuietText, juce::Justification::centredRight);
}

}  // namespace drumbridge
