#pragma once

#include <juce_audio_basics/juce_audio_basics.h>
#include <semaphore.h>

#include <chrono>
#include <thread>

namespace drumbridge {

/// Sends the audio thread's notes from a thread of its own, each at its place within its block:
/// writing to ALSA's sequencer is a system call that may block.
class MidiSender {
 public:
  explicit MidiSender(std::function<void(const juce::MidiMessage&)> send);
  /// Sends what is still waiting.
  ~MidiSender();

  /// Real-time safe.
  void push(const juce::MidiBuffer& notes, double sampleRate);

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr int kCapacity = 512;

  struct Waiting {
    Clock::time_point due;
    juce::MidiMessage message;
  };

  void run();

  const std::function<void(const juce::MidiMessage&)> send_;
  juce::AbstractFifo fifo_{kCapacity};
  std::array<Waiting, kCapacity> slots_;
  sem_t pushed_;
  std::atomic<bool> isClosing_{false};
  std::thread thread_;
};

/// Asks for real-time scheduling of this thread. Without the right to it, nothing changes.
void raiseThreadPriority();

}  // namespace drumbridge
