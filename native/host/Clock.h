#pragma once

#include <pthread.h>

#include <chrono>
#include <thread>

namespace drumbridge::host {

/// Stands in for a sound card: holds its thread to real time, at an audio thread's priority if the
/// user may have that.
class Clock {
 public:
  explicit Clock(int sampleRate) : sampleRate_(sampleRate), isRealTime_(setPriority(SCHED_FIFO)) {}
  ~Clock() { setPriority(SCHED_OTHER); }
  Clock(const Clock&) = delete;
  Clock& operator=(const Clock&) = delete;

  /// Sleeps until this many further samples have passed. After a dropout it goes on from the
  /// present, as a sound card does.
  void pass(std::int64_t sampleCount) {
    const Seconds length(static_cast<double>(sampleCount) / sampleRate_);
    next_ += length;
    if (std::chrono::steady_clock::now() > next_ + length) {
      next_ = std::chrono::steady_clock::now();
      ++dropouts_;
    }
    std::this_thread::sleep_until(next_);
  }

  bool hasRealTimePriority() const { return isRealTime_; }
  int dropouts() const { return dropouts_; }

 private:
  using Seconds = std::chrono::duration<double>;

  static bool setPriority(int policy) {
    const sched_param parameters{policy == SCHED_FIFO ? 5 : 0};
    return pthread_setschedparam(pthread_self(), policy, &parameters) == 0;
  }

  const int sampleRate_;
  const bool isRealTime_;
  std::chrono::time_point<std::chrono::steady_clock, Seconds> next_ =
      std::chrono::steady_clock::now();
  int dropouts_ = 0;
};

}  // namespace drumbridge::host
