#include "editor/ClipView.h"

#include "capture/MidiClip.h"
#include "files/Folders.h"
#include "files/WholeFile.h"

namespace drumbridge {
namespace {

constexpr int kDragPixels = 6;
constexpr int kClipTitleHeight = 20;

// A long take is costly to copy and to draw.
constexpr juce::uint32 kLeastRedrawMs = 200;

// A hit played a hair early belongs to the bar that it opens.
constexpr float kEarlyBars = 0.02f;

}  // namespace

ClipView::ClipView(Processor& processor) : processor_(processor) {
  setTitle("Captured clip");
  setTooltip(
      "Drag onto a MIDI track, to the very start of the project: the clip begins at bar 1, so "
      "every note lands where it was played.");
  setRepaintsOnMouseActivity(true);
}

void ClipView::refresh() {
  const Capture::Summary summary = processor_.capture().summary();
  show(*this, progress_, summary.progress);
  const juce::uint32 nowMs = juce::Time::getMillisecondCounter();
  if (summary.revision == revision_ || nowMs - takenAtMs_ < kLeastRedrawMs) return;
  revision_ = summary.revision;
  takenAtMs_ = nowMs;
  take_ = processor_.capture().take();
  measure();
  setMouseCursor(bars_.empty() ? juce::MouseCursor::NormalCursor
                               : juce::MouseCursor::DraggingHandCursor);
  repaint();
}

void ClipView::measure() {
  bars_.clear();
  description_.clear();
  const std::vector<Take::Tempo> meters = take_.meters();
  for (const Take::Note& note : take_.notes()) {
    bars_.push_back(static_cast<float>(Take::barAt(note.at.quarters, meters)));
  }
  if (bars_.empty()) return;
  const auto [first, last] = std::minmax_element(bars_.begin(), bars_.end());
  shownBars_ = {std::floor(*first + kEarlyBars), std::floor(*last + kEarlyBars) + 1};
  const juce::String from(juce::roundToInt(shownBars_.getStart())),
      to(juce::roundToInt(shownBars_.getEnd()) - 1);
  description_ = counted(bars_.size(), "note") +
                 (from == to ? ", bar " + from : ", bars " + from + style::utf8("–") + to);
}

void ClipView::mouseDrag(const juce::MouseEvent& event) {
  if (bars_.empty() || event.getDistanceFromDragStart() < kDragPixels ||
      std::exchange(isDragging_, true))
    return;
  // Hosts name the clip after the file.
  const juce::String name = juce::Time::getCurrentTime().formatted("DrumBridge-%Y-%m-%d-%H%M%S");
  const juce::File file = folders::clips().getNonexistentChildFile(name, ".mid");
  // Given a path, JUCE would not escape it.
  const juce::String uri = juce::URL(file).toString(false);
  if (writeTo(file)) {
    juce::DragAndDropContainer::performExternalDragDropOfFiles({uri}, false, this);
  }
}

bool ClipView::writeTo(const juce::File& file) {
  try {
    writeWholeFile(file, toMidiFile(processor_.capture().take()));
    return true;
  } catch (const Problem& problem) {
    processor_.notices().complain(style::utf8(problem.what()));
    return false;
  }
}

void ClipView::paint(juce::Graphics& g) {
  const auto whole = getLocalBounds().toFloat();
  g.setColour(style::kWell);
  g.fillRoundedRectangle(whole, style::kControlCorner);
  if (progress_) {
    const auto bar = whole.withSizeKeepingCentre(whole.getWidth() * 0.6f, 4).translated(0, 14);
    g.setColour(style::kLine);
    g.fillRoundedRectangle(bar, 2);
    g.setColour(style::kAccent);
    g.fillRoundedRectangle(bar.withWidth(bar.getWidth() * std::clamp(*progress_, 0.0f, 1.0f)), 2);
    style::drawLabel(g, style::utf8("Transcribing…"), getLocalBounds().translated(0, -8),
                     style::kText, juce::Justification::centred);
  } else if (bars_.empty()) {
    style::drawLabel(g, "Captured notes gather here", getLocalBounds(), style::kQuietText,
                     juce::Justification::centred);
  } else {
    auto area = getLocalBounds();
    const auto title = area.removeFromTop(kClipTitleHeight);
    juce::Path tab;
    tab.addRoundedRectangle(0, 0, whole.getWidth(), kClipTitleHeight, style::kControlCorner,
                            style::kControlCorner, true, true, false, false);
    g.setColour(style::kAccent.withAlpha(isMouseOver() ? 0.32f : 0.18f));
    g.fillPath(tab);
    g.setColour(style::kAccent);
    g.setFont(style::bold(11));
    g.drawText("Drag this clip to bar 1 of a MIDI track", title.reduced(8, 0),
               juce::Justification::centredLeft);
    drawNotes(g, area.reduced(8, 4).toFloat());
  }
}

void ClipView::drawNotes(juce::Graphics& g, juce::Rectangle<float> area) const {
  const float barWidth = area.getWidth() / shownBars_.getLength();
  g.setColour(style::kRaised);
  for (float x = 0; barWidth >= 8 && x < area.getWidth() + 1; x += barWidth) {
    g.fillRect(area.withX(std::round(area.getX() + x)).withWidth(1));
  }
  const float rowHeight = area.getHeight() / kPieceCount;
  for (std::size_t i = 0; i < bars_.size(); ++i) {
    const Take::Note& note = take_.notes()[i];
    g.setColour(
        style::colourOf(note.piece).withAlpha(juce::jmap<float>(note.velocity, 0, 127, 0.4f, 1)));
    g.fillRect(area.getX() + (bars_[i] - shownBars_.getStart()) * barWidth,
               area.getY() + note.piece * rowHeight, std::clamp(barWidth / 20, 1.0f, 5.0f),
               rowHeight - 0.5f);
  }
}

}  // namespace drumbridge
