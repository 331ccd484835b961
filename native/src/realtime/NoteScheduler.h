#pragma once

#include <array>
#include <cstdint>

#include "drumbridge/Bridge.h"

namespace drumbridge {

/// Holds notes until their sample comes, and gives each its note-off. Positions are stream
/// samples. Real-time safe.
class NoteScheduler {
 public:
  struct Window {
    std::int64_t startSample;
    int sampleCount;
    int delaySamples;  ///< From a hit to its note.
    int noteSamples;   ///< From a note to its note-off.
    bool muted;
  };

  /// False if too many notes are waiting.
  bool add(const Hit& hit);

  /// Forgets the notes of earlier hits, and ends those that sound with the next block.
  void disownBefore(std::int64_t streamSample);

  /// Notes that are overdue go out at once, and are added to `lateNotes`.
  MidiEvents render(const Window& window, std::uint64_t& lateNotes);

 private:
  static constexpr std::size_t kMostWaiting = 1024;
  static constexpr std::size_t kMostSounding = 64;

  struct Sounding {
    Hit hit;
    std::int64_t endSample;
  };

  void start(const Hit& hit, std::int64_t sample, const Window& window);
  void endNotesUpTo(std::int64_t sample, const Window& window);
  void end(std::size_t index, std::int64_t sample, const Window& window);
  void emit(const Hit& hit, std::uint8_t velocity, std::int64_t sample, const Window& window);

  std::array<Hit, kMostWaiting> waiting_{};  // Sorted by position.
  std::size_t waitingCount_ = 0;
  std::array<Sounding, kMostSounding> sounding_{};  // Sorted by end.
  std::size_t soundingCount_ = 0;
  std::array<MidiEvent, 2 * kMostWaiting + kMostSounding> events_{};
  std::size_t eventCount_ = 0;
  bool mustEndAll_ = false;
};

}  // namespace drumbridge
