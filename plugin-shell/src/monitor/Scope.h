#pragma once

#include <deque>
#include <mutex>

#include "monitor/Heard.h"

namespace drumbridge {

/// The last half minute of waveform and hits, for the editor. It stands still in silence, so that
/// the last phrase stays in view while a sensitivity is moved.
class Scope {
 public:
  static constexpr int kColumnsPerSecond = 100;

  struct Column {
    std::int64_t inputSample = 0;
    float low = 0;
    float high = 0;
    int bar = 0;  ///< The number of the bar that starts here, or 0.
  };

  struct Mark {
    std::int64_t column;
    Hit hit;
  };

  struct View {
    std::int64_t endColumn = 0;  ///< Counts all columns there have been.
    std::vector<Column> columns;
    std::vector<Mark> marks;
  };

  void add(const Heard& heard);

  /// The newest columns, and the hits in them.
  View view(int mostColumns) const;

  /// The highest level since the last call.
  float takePeak();

 private:
  void add(const Chunk& chunk, double sampleRate);
  void add(const Hit& hit, double sampleRate);
  void mark(std::int64_t column, const Hit& hit);
  void endColumn();

  mutable std::mutex mutex_;
  std::deque<Column> columns_;
  std::deque<Mark> marks_;
  std::int64_t endColumn_ = 0;
  Column growing_;
  int grownFrames_ = 0;
  int soundingColumnsLeft_ = 0;
  float peak_ = 0;
};

}  // namespace drumbridge
