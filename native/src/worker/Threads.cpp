#include "worker/Threads.h"

#include <algorithm>
#include <cmath>

#include "os/System.h"
#include "worker/Worker.h"

namespace drumbridge {
namespace {

using namespace std::chrono_literals;

// 60 dB over full scale. Beyond it the squares in a spectrum could overflow.
constexpr float kLoudestSample = 1000;

void reportFailure(Exchange& exchange, const std::exception& error) {
  exchange.status.reportFailure(error.what(), detailsOf(error));
  exchange.progressed.notify();
}

/// No exception may leave a thread: it would end the host.
void startCounted(const std::shared_ptr<Exchange>& exchange, const char* name,
                  std::function<void()> body) {
  ++exchange->runningThreads;
  try {
    os::startThread(name, [exchange, body = std::move(body)]() mutable {
      try {
        body();
      } catch (const std::exception& error) {
        reportFailure(*exchange, error);
      }
      body = nullptr;
      --exchange->runningThreads;
      exchange->progressed.notify();
    });
  } catch (...) {
    --exchange->runningThreads;
    throw;
  }
}

/// Silences what is not sound, and returns whether there was any. Denormals are left to the engine.
bool removeNonsense(Packet& packet) {
  const auto isNonsense = [](float sample) { return !(std::fabs(sample) <= kLoudestSample); };
  float* const first = packet.interleaved.data();
  float* const last = first + packet.header.frameCount * packet.header.channelCount;
  // Counting has no branch, so the usual case runs on vectors.
  if (std::count_if(first, last, isNonsense) == 0) return false;
  std::replace_if(first, last, isNonsense, 0.0f);
  return true;
}

bool submit(Exchange& exchange, Session& session, Packet& packet) {
  if (removeNonsense(packet)) {
    exchange.status.reportWarning(
        "The input holds NaN, infinite or absurdly loud samples, which count as silence. Check the "
        "plugins before this one.");
  }
  try {
    return session.submit(packet);
  } catch (const std::exception& error) {
    exchange.status.reportWarning(std::string("The engine refused some audio: ") + error.what(),
                                  detailsOf(error));
    return true;
  }
}

void carryPackets(Exchange& exchange, Session& session) {
  Priority priority;
  while (!exchange.closing) {
    Packet* packet = exchange.packets.front();
    if (packet == nullptr) {
      exchange.packetSent.waitFor(1h, [&] { return exchange.closing || exchange.packets.front(); });
      continue;
    }
    priority.setRealTime(!packet->header.offline);
    const std::int64_t consumed = exchange.consumedSample;
    if (submit(exchange, session, *packet)) {
      exchange.packets.pop();
    } else {
      exchange.progressed.waitFor(
          20ms, [&] { return exchange.closing || exchange.consumedSample != consumed; });
    }
  }
  session.interrupt();
}

}  // namespace

void startEngineThreads(const std::shared_ptr<Exchange>& exchange, std::shared_ptr<Engine> engine) {
  exchange->status.reportStarting();
  try {
    startCounted(exchange, "drumbridge-feed", [exchange, engine = std::move(engine)] {
      const std::shared_ptr<Session> session = engine->openSession();
      startCounted(exchange, "drumbridge-work",
                   [exchange, session] { Worker(*exchange, *session).run(); });
      carryPackets(*exchange, *session);
    });
  } catch (const std::exception& error) {
    reportFailure(*exchange, error);
  }
}

}  // namespace drumbridge
