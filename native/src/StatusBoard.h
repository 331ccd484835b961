#pragma once

#include <atomic>
#include <chrono>
#include <exception>
#include <mutex>

#include "drumbridge/Bridge.h"

namespace drumbridge {

/// One instance's status. What it is told also goes to the log, where repeats are left out.
/// Only `state` and the counters are real-time safe.
class StatusBoard {
 public:
  Status::State state() const { return state_; }
  Status read() const;

  void reportStarting() { state_ = Status::State::starting; }
  void reportRunning();
  /// No notes until `reportRunning`.
  void reportFailure(const std::string& message, const std::string& details = {});
  /// A fault that the engine overcomes by itself. It shows for some seconds.
  void reportWarning(const std::string& message, const std::string& details = {});

  std::atomic<std::uint64_t> lateNotes{0};
  std::atomic<std::uint64_t> droppedBlocks{0};

 private:
  std::atomic<Status::State> state_{Status::State::idle};
  mutable std::mutex mutex_;
  std::string failure_;
  std::string warning_;
  std::chrono::steady_clock::time_point warningExpiry_;
};

/// The stack trace that came with an `EngineFault`, or nothing.
std::string detailsOf(const std::exception& error);

}  // namespace drumbridge
