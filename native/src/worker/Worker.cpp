#include "worker/Worker.h"

#include "Log.h"
#include "realtime/Latency.h"

namespace drumbridge {
namespace {

using namespace std::chrono_literals;

// Longer than a host's burst or the loading of a model; shorter than a beat.
constexpr double kStaleSeconds = 0.3;

// Resuming at the very edge of staleness would bring late notes, and soon another gap.
constexpr double kCaughtUpSeconds = 0.03;

// Systems kill a process whose real-time thread runs for 200 ms on end, so a long backlog is
// worked off at ordinary priority.
constexpr double kLongBacklogSeconds = 0.1;

// A detector that starts in the middle of a ringing cymbal takes the edge for a hit.
constexpr double kDeafMs = 15;

constexpr auto kRetryPause = 1s;
constexpr auto kRepeatedFaultSpan = 5s;
constexpr auto kLateReportPause = 10s;

std::int64_t endOf(const PacketHeader& packet) { return packet.streamSample + packet.frameCount; }

}  // namespace

void Worker::run() {
  while (!exchange_.closing) {
    PacketHeader packet;
    bool isTaken = false;
    try {
      isTaken = session_.take(packet);
      if (!isTaken) return;
      handle(packet);
    } catch (const std::exception& error) {
      recoverFrom(error);
    }
    if (isTaken) {
      if (!isInPass_) settle(endOf(packet));
      exchange_.consumedSample = endOf(packet);
    }
    exchange_.progressed.notify();
    reportLateNotes();
    // A ring that only throws must not make this a busy loop.
    if (!isTaken) exchange_.progressed.waitFor(10ms, [&] { return exchange_.closing.load(); });
  }
}

void Worker::handle(const PacketHeader& packet) {
  if (!ensureLoaded(packet) || packet.frameCount == 0) return;
  const double behind = secondsBehind(packet);
  isSkipping_ = !packet.offline && behind > (isSkipping_ ? kCaughtUpSeconds : kStaleSeconds);
  if (isSkipping_) {
    isInPass_ = false;
    return;
  }
  priority_.setRealTime(!packet.offline && behind < kLongBacklogSeconds);
  if (!isInPass_ || packet.pass != lastHeard_->pass || packet.streamSample != endOf(*lastHeard_)) {
    restart(packet);
  }
  lastHeard_ = packet;
  session_.process(findings_);
  deliverHits();
  settle(findings_.settledSample - packet.timelineSample + packet.streamSample);
}

bool Worker::ensureLoaded(const PacketHeader& packet) {
  const Setup wanted{packet.sampleRate, packet.model, exchange_.taughtKitVersion};
  if (setup_ == wanted && (isLoaded_ || Clock::now() < retryTime_)) return isLoaded_;
  finishPass();
  setup_ = wanted;
  isLoaded_ = false;
  try {
    load(packet);
  } catch (const std::exception& error) {
    retryTime_ = Clock::now() + kRetryPause;
    exchange_.status.reportFailure(error.what(), detailsOf(error));
  }
  return isLoaded_;
}

void Worker::load(const PacketHeader& packet) {
  priority_.setRealTime(false);
  std::unique_lock lock(exchange_.taughtKitMutex);
  const std::string taughtKit = exchange_.taughtKitJson;
  lock.unlock();
  lookAheadSamples_ = session_.load(taughtKit);
  isLoaded_ = true;
  exchange_.status.reportRunning();
  if (lookAheadSamples_ >
      latency::lookAheadSamples(packet.model, !taughtKit.empty(), packet.sampleRate)) {
    exchange_.status.reportWarning(
        "This model looks further ahead than the plugin allows for, so notes may come late. "
        "Install DrumBridge again.");
  }
}

void Worker::restart(const PacketHeader& packet) {
  const bool followsGap = lastHeard_ && packet.streamSample != endOf(*lastHeard_);
  const bool isMidPass = lastHeard_ ? packet.pass == lastHeard_->pass : packet.streamSample > 0;
  if (followsGap) {
    const auto blocks = std::max<std::int64_t>(1, packet.blockNumber - lastHeard_->blockNumber - 1);
    exchange_.status.droppedBlocks += static_cast<std::uint64_t>(blocks);
    exchange_.status.reportWarning(
        "The engine missed some audio and has caught up (" + std::to_string(blocks) +
        " dropped blocks). If this recurs, lighten the computer's load.");
  }
  finishPass();
  session_.restart(packet.timelineSample);
  isInPass_ = true;
  deafUntilSample_ =
      packet.streamSample + (isMidPass ? latency::toSamples(kDeafMs, packet.sampleRate) : 0);
}

void Worker::finishPass() {
  if (!isInPass_) return;
  session_.finish(findings_);
  deliverHits();
  isInPass_ = false;
}

void Worker::deliverHits() {
  for (Hit hit : findings_.hits) {
    hit.inputSample += lastHeard_->streamSample - lastHeard_->timelineSample;
    if (hit.inputSample < deafUntilSample_) continue;
    if (!exchange_.hits.tryPush(hit) && hit.played) ++exchange_.status.lateNotes;
  }
}

void Worker::settle(std::int64_t streamSample) {
  exchange_.wantedSample = streamSample + lookAheadSamples_;
  exchange_.settledSample = streamSample;
}

void Worker::recoverFrom(const std::exception& error) {
  isLoaded_ = isInPass_ = false;
  const Clock::time_point now = Clock::now();
  if (lastFaultTime_ && now - *lastFaultTime_ < kRepeatedFaultSpan) {
    retryTime_ = now + kRetryPause;
    exchange_.status.reportFailure(std::string("The engine keeps failing (") + error.what() +
                                       "). It tries again each second. Please report this.",
                                   detailsOf(error));
  } else {
    exchange_.status.reportWarning(std::string("The engine failed (") + error.what() +
                                       ") and has restarted. Please report this.",
                                   detailsOf(error));
  }
  lastFaultTime_ = now;
}

void Worker::reportLateNotes() {
  const std::uint64_t lateNotes = exchange_.status.lateNotes;
  if (lateNotes == reportedLateNotes_ || Clock::now() < nextLateReportTime_) return;
  reportedLateNotes_ = lateNotes;
  nextLateReportTime_ = Clock::now() + kLateReportPause;
  writeLog("Late notes so far: " + std::to_string(lateNotes) +
           ". If they recur, use a larger block or allow real-time priority.");
}

double Worker::secondsBehind(const PacketHeader& packet) const {
  return static_cast<double>(exchange_.hostSample - endOf(packet)) / packet.sampleRate;
}

}  // namespace drumbridge
