#include "NoteFiles.h"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <fstream>
#include <iomanip>
#include <map>
#include <stdexcept>

namespace drumbridge::host {
namespace {

// At MIDI's default tempo of 120 BPM.
constexpr int kTicksPerQuarter = 960;
constexpr int kTicksPerSecond = 2 * kTicksPerQuarter;
constexpr int kNoteTicks = 20;

std::string bigEndian(std::size_t value, int bytes) {
  std::string text;
  while (bytes-- > 0) text += static_cast<char>(value >> 8 * bytes);
  return text;
}

std::string variableLength(std::int64_t value) {
  std::string text(1, static_cast<char>(value & 0x7f));
  while (value >>= 7) text.insert(0, 1, static_cast<char>(0x80 | (value & 0x7f)));
  return text;
}

void writeMidi(std::ostream& out, const std::vector<Note>& notes, int sampleRate) {
  std::multimap<std::int64_t, std::string> messages;
  for (const Note& note : notes) {
    const std::int64_t sample = std::max<std::int64_t>(0, note.sample);
    const std::int64_t tick = (sample * kTicksPerSecond + sampleRate / 2) / sampleRate;
    const auto message = [&](int status, int velocity) {
      return std::string{char(status + note.channel - 1), char(note.pitch), char(velocity)};
    };
    messages.emplace(tick, message(0x90, note.velocity));
    messages.emplace(tick + kNoteTicks, message(0x80, 0));
  }
  std::string track;
  std::int64_t lastTick = 0;
  for (const auto& [tick, message] : messages) {
    track += variableLength(tick - lastTick) + message;
    lastTick = tick;
  }
  constexpr std::size_t kEndOfTrack = 0x00ff2f00;
  track += bigEndian(kEndOfTrack, 4);
  out << "MThd" << bigEndian(6, 4) << bigEndian(0, 2) << bigEndian(1, 2)
      << bigEndian(kTicksPerQuarter, 2) << "MTrk" << bigEndian(track.size(), 4) << track;
}

void writeText(std::ostream& out, const std::vector<Note>& notes, int sampleRate) {
  for (const Note& note : notes) {
    out << std::fixed << static_cast<double>(note.sample) / sampleRate << ' ' << note.pitch << ' '
        << note.velocity << '\n';
  }
}

std::string nameOf(int pitch) {
  static const std::map<int, std::string> kGeneralMidi = {
      {36, "kick"},     {37, "side stick"}, {38, "snare"},   {42, "closed hat"},
      {43, "low tom"},  {44, "pedal hat"},  {45, "mid tom"}, {46, "open hat"},
      {48, "high tom"}, {49, "crash"},      {51, "ride"}};
  const auto found = kGeneralMidi.find(pitch);
  return found == kGeneralMidi.end() ? "note " + std::to_string(pitch) : found->second;
}

}  // namespace

void writeNotes(const std::filesystem::path& file, const std::vector<Note>& notes, int sampleRate) {
  std::ofstream out(file, std::ios::binary);
  (file.extension() == ".txt" ? writeText : writeMidi)(out, notes, sampleRate);
  if (!out.flush()) throw std::runtime_error(file.string() + ": " + std::strerror(errno));
}

void drawLanes(std::ostream& out, const std::vector<Note>& notes) {
  constexpr std::int64_t kLastColumn = 64;
  constexpr int kLoudVelocity = 80;
  if (notes.empty()) return;
  const std::int64_t span = std::max<std::int64_t>(1, notes.back().sample - notes.front().sample);
  std::map<int, std::pair<std::string, int>, std::greater<>> lanes;
  for (const Note& note : notes) {
    auto& [lane, count] = lanes[note.pitch];
    lane.resize(kLastColumn + 1, '.');
    const auto column = ((note.sample - notes.front().sample) * kLastColumn + span / 2) / span;
    lane[static_cast<std::size_t>(column)] = note.velocity >= kLoudVelocity ? 'X' : 'x';
    ++count;
  }
  for (const auto& [pitch, lane] : lanes) {
    out << std::setw(10) << nameOf(pitch) << ' ' << lane.first << ' ' << lane.second << '\n';
  }
}

}  // namespace drumbridge::host
