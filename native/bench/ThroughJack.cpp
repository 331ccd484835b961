#include <jack/jack.h>
#include <jack/midiport.h>

#include <algorithm>
#include <atomic>
#include <memory>
#include <stdexcept>
#include <thread>

#include "Benchmarks.h"

namespace drumbridge::bench {
namespace {

using namespace std::chrono_literals;

constexpr int kPasses = 4;

// Every hit of `DemoGroove` stands on this grid.
constexpr std::int64_t kFirstHitSample = 11'025;
constexpr std::int64_t kSixteenthSamples = 6'615;

/// A JACK client with one port. Player and listener are one each: a single client would close a
/// loop in JACK's graph, which costs a period.
class Client {
 public:
  Client(const char* name, const char* portType, JackPortFlags direction)
      : client_(jack_client_open(name, JackNoStartServer, nullptr), jack_client_close) {
    if (!client_) throw std::runtime_error("no JACK server is running");
    port_ = jack_port_register(client_.get(), "port", portType, direction, 0);
  }

  /// Calls `onBlock(buffer, frameCount)` until `stop`.
  template <typename OnBlock>
  void start(OnBlock& onBlock) {
    onBlock_ = &onBlock;
    const auto process = [](jack_nframes_t count, void* argument) {
      const auto& self = *static_cast<Client*>(argument);
      (*static_cast<OnBlock*>(self.onBlock_))(jack_port_get_buffer(self.port_, count), count);
      return 0;
    };
    jack_set_process_callback(client_.get(), process, this);
    jack_activate(client_.get());
  }
  void stop() { jack_deactivate(client_.get()); }

  void connect(const std::string& from, const std::string& to) {
    for (int tries = 0; jack_port_by_name(client_.get(), from.c_str()) == nullptr ||
                        jack_port_by_name(client_.get(), to.c_str()) == nullptr ||
                        jack_connect(client_.get(), from.c_str(), to.c_str()) != 0;
         ++tries) {
      if (tries == 20) throw std::runtime_error("cannot connect " + from + " to " + to);
      std::this_thread::sleep_for(500ms);
    }
  }

  std::string port() const { return jack_port_name(port_); }

 private:
  std::unique_ptr<jack_client_t, decltype(&jack_client_close)> client_;
  jack_port_t* port_;
  void* onBlock_ = nullptr;
};

}  // namespace

void measureThroughJack(const host::Audio& groove, const std::string& audioPort,
                        const std::string& midiPort) {
  std::atomic<bool> mayPlay{false};
  // Samples are counted as they are played, since JACK's clock jumps where it misses a period.
  std::atomic<std::int64_t> blockStart{0};
  std::int64_t played = 0;
  auto play = [&](void* buffer, jack_nframes_t count) {
    const bool plays = mayPlay;
    blockStart = played;
    for (jack_nframes_t i = 0; i < count; ++i) {
      static_cast<float*>(buffer)[i] = plays ? groove.channels[0][played++ % groove.length()] : 0;
    }
  };
  std::vector<double> delaysMs;
  delaysMs.reserve(10'000);
  auto listen = [&](void* buffer, jack_nframes_t) {
    jack_midi_event_t event;
    for (std::uint32_t i = 0; jack_midi_event_get(&event, buffer, i) == 0; ++i) {
      if (event.size != 3 || event.buffer[0] >> 4 != 9 || event.buffer[2] == 0) continue;
      const std::int64_t sample = (blockStart + event.time) % groove.length() - kFirstHitSample;
      delaysMs.push_back(1e3 * (sample % kSixteenthSamples) / groove.sampleRate);
    }
  };

  Client player("player", JACK_DEFAULT_AUDIO_TYPE, JackPortIsOutput);
  Client listener("listener", JACK_DEFAULT_MIDI_TYPE, JackPortIsInput);
  player.start(play);
  listener.start(listen);
  player.connect(player.port(), audioPort);
  listener.connect(midiPort, listener.port());
  // The engine may still be starting.
  std::this_thread::sleep_for(3s);
  mayPlay = true;
  std::this_thread::sleep_for(1ms * (1000 * kPasses * groove.length() / groove.sampleRate));
  listener.stop();
  player.stop();

  if (delaysMs.empty()) throw std::runtime_error("no note came");
  std::sort(delaysMs.begin(), delaysMs.end());
  report("notes", static_cast<double>(delaysMs.size()));
  report("hit to note, 5th percentile", delaysMs[delaysMs.size() / 20], "ms");
  report("hit to note, median", delaysMs[delaysMs.size() / 2], "ms");
  report("hit to note, 95th percentile", delaysMs[delaysMs.size() * 19 / 20], "ms");
}

}  // namespace drumbridge::bench
