#pragma once

#include <juce_core/juce_core.h>

#include <cstdint>
#include <vector>

namespace drumbridge {

/// A place on the host's timeline, by the clock and by the music.
struct Moment {
  double seconds = 0;
  double quarters = 0;
};

/// Captured notes, and the host's tempo wherever it was heard. Each run of the transport without a
/// jump is a pass, and replaces what earlier passes left in its way.
class Take {
 public:
  /// Hours of drumming; it bounds the size of a project file.
  static constexpr std::size_t kMostNotes = 100'000;

  struct Note {
    Moment at;
    std::uint8_t piece;
    std::uint8_t note;
    std::uint8_t velocity;
    std::uint8_t channel;
    int pass = 0;
  };

  /// The pace from here on.
  struct Tempo {
    Moment at;
    double bpm = 120;
    int numerator = 4;
    int denominator = 4;
    int pass = 0;

    double barQuarters() const { return 4.0 * numerator / denominator; }
  };

  /// Forgets what other passes left between the two moments. Either measure counts, since the
  /// project's tempo may have been changed in between.
  void erase(Moment from, Moment to, int keptPass);
  void eraseNotes(double fromSeconds, double toSeconds);

  /// Keeps the tempo if it is news.
  void mark(const Tempo& tempo);
  /// Replaces the same stroke as another pass heard it. False if the take is full.
  bool add(const Note& note);

  /// Both in order of seconds.
  const std::vector<Note>& notes() const { return notes_; }
  const std::vector<Tempo>& tempos() const { return tempos_; }

  Moment momentAt(double seconds) const;
  /// Each meter and where it starts, the first at zero.
  std::vector<Tempo> meters() const;
  /// From 1, with the fraction of the bar.
  static double barAt(double quarters, const std::vector<Tempo>& meters);

  juce::var toJson() const;
  static Take fromJson(const juce::var& json);

 private:
  std::vector<Note> notes_;
  std::vector<Tempo> tempos_;
};

}  // namespace drumbridge
