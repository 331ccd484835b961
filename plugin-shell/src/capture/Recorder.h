#pragma once

#include <deque>

#include "capture/Take.h"
#include "monitor/Heard.h"

namespace drumbridge {

/// Lays hits on the timeline. A hit arrives after its audio, by when the transport may have jumped,
/// so the recorder remembers where the timeline was for each recent stretch of input.
class Recorder {
 public:
  /// False if the take is full.
  bool record(const Heard& heard, Take& take);

  /// What follows is a new pass, and hits still on their way are not wanted.
  void interrupt() { recent_.clear(); }

  /// A number that no pass has had yet.
  int newPass() { return ++passCount_; }

 private:
  struct Played : Stretch {
    int pass;
  };

  void follow(const Heard& heard, Take& take);
  bool place(const Hit& hit, double sampleRate, Take& take) const;

  std::deque<Played> recent_;
  int passCount_ = 0;
};

}  // namespace drumbridge
