#include "MidiSender.h"

#include <pthread.h>

namespace drumbridge {

void raiseThreadPriority() {
  constexpr sched_param kBelowInterrupts{40};
  pthread_setschedparam(pthread_self(), SCHED_FIFO, &kBelowInterrupts);
}

MidiSender::MidiSender(std::function<void(const juce::MidiMessage&)> send)
    : send_(std::move(send)) {
  sem_init(&pushed_, 0, 0);
  thread_ = std::thread([this] { run(); });
}

MidiSender::~MidiSender() {
  isClosing_ = true;
  sem_post(&pushed_);
  thread_.join();
  sem_destroy(&pushed_);
}

void MidiSender::push(const juce::MidiBuffer& notes, double sampleRate) {
  if (notes.isEmpty()) return;
  const Clock::time_point now = Clock::now();
  for (const auto event : notes) {
    const std::chrono::microseconds offset(std::llround(1e6 * event.samplePosition / sampleRate));
    fifo_.write(1).forEach([&](int slot) {
      slots_[static_cast<std::size_t>(slot)] = {now + offset, event.getMessage()};
    });
  }
  sem_post(&pushed_);
}

void MidiSender::run() {
  raiseThreadPriority();
  for (bool isLastRound = false; !isLastRound;) {
    sem_wait(&pushed_);
    isLastRound = isClosing_;
    fifo_.read(fifo_.getNumReady()).forEach([&](int slot) {
      const Waiting& waiting = slots_[static_cast<std::size_t>(slot)];
      std::this_thread::sleep_until(waiting.due);
      send_(waiting.message);
    });
  }
}

}  // namespace drumbridge
