#include "StatusBoard.h"

#include "Engine.h"
#include "Log.h"

namespace drumbridge {
namespace {

constexpr std::chrono::seconds kWarningLife{10};

void log(const std::string& message, const std::string& details) {
  writeLog(details.empty() ? message : message + "\n" + details);
}

}  // namespace

Status StatusBoard::read() const {
  const std::lock_guard lock(mutex_);
  Status status{state_, failure_, lateNotes, droppedBlocks};
  if (failure_.empty() && std::chrono::steady_clock::now() < warningExpiry_) {
    status.message = warning_;
  }
  return status;
}

void StatusBoard::reportRunning() {
  const std::lock_guard lock(mutex_);
  failure_.clear();
  state_ = Status::State::running;
}

void StatusBoard::reportFailure(const std::string& message, const std::string& details) {
  std::unique_lock lock(mutex_);
  if (message != failure_) {
    // Logged first, so that whoever sees the state finds the entry.
    lock.unlock();
    log(message, details);
    lock.lock();
  }
  failure_ = message;
  state_ = Status::State::failed;
}

void StatusBoard::reportWarning(const std::string& message, const std::string& details) {
  {
    const std::lock_guard lock(mutex_);
    const auto now = std::chrono::steady_clock::now();
    if (message == warning_ && now < warningExpiry_) return;
    warning_ = message;
    warningExpiry_ = now + kWarningLife;
  }
  log(message, details);
}

std::string detailsOf(const std::exception& error) {
  const auto* fault = dynamic_cast<const EngineFault*>(&error);
  return fault == nullptr ? std::string() : fault->details;
}

}  // namespace drumbridge
