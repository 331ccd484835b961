#include "capture/MidiClip.h"

#include <juce_audio_basics/juce_audio_basics.h>

#include <map>

namespace drumbridge {
namespace {

constexpr int kTicksPerQuarter = 960;
constexpr double kNoteTicks = kTicksPerQuarter / 8;
constexpr int kTrackNameEvent = 3;
constexpr double kSlowestBpm = 4;  // The file has 24 bits for the microseconds of a quarter.
constexpr double kFastestBpm = 2000;

double ticksOf(Moment moment) {
  return std::max(0.0, std::round(moment.quarters * kTicksPerQuarter));
}

/// The mean tempo up to the next known place also spans what was never played.
double bpmBetween(const Take::Tempo& from, Moment to) {
  const double mean = 60 * (to.quarters - from.at.quarters) / (to.seconds - from.at.seconds);
  return mean >= kSlowestBpm && mean <= kFastestBpm ? mean : from.bpm;
}

void addTempos(const Take& take, std::vector<juce::MidiMessage>& events) {
  std::vector<Take::Tempo> tempos{take.meters().front()};
  for (const Take::Tempo& tempo : take.tempos()) {
    if (ticksOf(tempo.at) > ticksOf(tempos.back().at)) {
      tempos.push_back(tempo);
    } else if (tempos.size() == 1) {
      tempos.front().bpm = tempo.bpm;
    }
  }
  int last = 0;
  for (auto tempo = tempos.begin(); tempo != tempos.end(); ++tempo) {
    const double bpm = tempo + 1 == tempos.end() ? tempo->bpm : bpmBetween(*tempo, tempo[1].at);
    const int microseconds = juce::roundToInt(60e6 / std::max(bpm, kSlowestBpm));
    if (std::abs(microseconds - last) <= 1) continue;
    events.emplace_back(juce::MidiMessage::tempoMetaEvent(microseconds), ticksOf(tempo->at));
    last = microseconds;
  }
  for (const Take::Tempo& meter : take.meters()) {
    events.emplace_back(
        juce::MidiMessage::timeSignatureMetaEvent(meter.numerator, meter.denominator),
        ticksOf(meter.at));
  }
}

void addNotes(const Take& take, std::vector<juce::MidiMessage>& events) {
  std::vector<Take::Note> notes = take.notes();
  std::stable_sort(notes.begin(), notes.end(),
                   [](const auto& a, const auto& b) { return a.at.quarters < b.at.quarters; });
  std::map<std::pair<int, int>, std::size_t> lastNoteOff;
  for (const Take::Note& note : notes) {
    const double ticks = ticksOf(note.at);
    const auto [slot, isFirst] = lastNoteOff.try_emplace({note.channel, note.note});
    if (!isFirst && events[slot->second].getTimeStamp() > ticks) {
      events[slot->second].setTimeStamp(ticks);
    }
    events.emplace_back(juce::MidiMessage::noteOn(note.channel, note.note, note.velocity), ticks);
    slot->second = events.size();
    events.emplace_back(juce::MidiMessage::noteOff(note.channel, note.note), ticks + kNoteTicks);
  }
}

}  // namespace

juce::MemoryBlock toMidiFile(const Take& take) {
  std::vector<juce::MidiMessage> events{
      juce::MidiMessage::textMetaEvent(kTrackNameEvent, "DrumBridge")};
  addTempos(take, events);
  addNotes(take, events);
  std::stable_sort(events.begin(), events.end(), [](const auto& a, const auto& b) {
    return a.getTimeStamp() < b.getTimeStamp();
  });
  juce::MidiMessageSequence track;
  for (const juce::MidiMessage& event : events) track.addEvent(event);

  // One track, or a host would add an empty one for the tempo.
  juce::MidiFile file;
  file.setTicksPerQuarterNote(kTicksPerQuarter);
  file.addTrack(track);
  juce::MemoryOutputStream out;
  file.writeTo(out, 0);
  return out.getMemoryBlock();
}

}  // namespace drumbridge
