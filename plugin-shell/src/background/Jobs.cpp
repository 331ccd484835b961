#include "background/Jobs.h"

#include <cstring>
#include <deque>
#include <thread>

namespace drumbridge {

struct Jobs::Shared {
  explicit Shared(Services& services) : bridge(services.bridge), notices(services.notices) {}

  const std::shared_ptr<Bridge> bridge;
  Notices& notices;
  std::recursive_mutex mutex;
  std::deque<std::function<void(const Job&)>> waiting;
  std::atomic<int> round{0};
  int runningRound = 0;
  bool hasThread = false;
};

// Both ways a message is JSON, a zero byte, and samples. `Message.java` mirrors this.
Jobs::Answer Job::ask(const std::string& request, const juce::var& arguments,
                      const std::vector<float>& samples) const {
  std::string message = juce::JSON::toString(arguments, true).toStdString() + '\0';
  message.append(reinterpret_cast<const char*>(samples.data()), samples.size() * sizeof(float));
  const Reply reply = shared_.bridge->request(request, message);
  if (!reply.ok) throw std::runtime_error(reply.bytes);

  const char* json = reply.bytes.c_str();
  const std::size_t start = std::min(std::strlen(json) + 1, reply.bytes.size());
  Answer answer{juce::JSON::parse(juce::String::fromUTF8(json)),
                std::vector<float>((reply.bytes.size() - start) / sizeof(float))};
  reply.bytes.copy(reinterpret_cast<char*>(answer.samples.data()),
                   answer.samples.size() * sizeof(float), start);
  return answer;
}

bool Job::isCancelled() const { return shared_.round != round_; }

void Job::deliver(const std::function<void()>& step) const {
  const Lock lock(shared_.mutex);
  if (!isCancelled()) step();
}

Jobs::Jobs(Services& services) : shared_(std::make_shared<Shared>(services)) {}

Jobs::~Jobs() { cancelAll(); }

Jobs::Lock Jobs::lock() const { return Lock(shared_->mutex); }

void Jobs::add(std::function<void(const Job&)> work) {
  const Lock held = lock();
  shared_->waiting.push_back(std::move(work));
  if (shared_->hasThread) return;
  try {
    std::thread(runAll, shared_).detach();
    shared_->hasThread = true;
  } catch (const std::system_error& error) {
    shared_->waiting.clear();
    shared_->notices.complain(juce::String("The system gives no more threads: ") + error.what());
  }
}

void Jobs::cancelAll() {
  const Lock held = lock();
  shared_->waiting.clear();
  ++shared_->round;
}

bool Jobs::isBusy() const {
  const Lock held = lock();
  return !shared_->waiting.empty() ||
         (shared_->hasThread && shared_->runningRound == shared_->round);
}

void Jobs::runAll(const std::shared_ptr<Shared>& shared) {
  juce::Thread::setCurrentThreadName("drumbridge-job");
  Lock held(shared->mutex);
  while (!shared->waiting.empty()) {
    const auto work = std::move(shared->waiting.front());
    shared->waiting.pop_front();
    shared->runningRound = shared->round;
    const Job job(*shared, shared->round);
    held.unlock();
    try {
      work(job);
    } catch (const std::exception& error) {
      job.deliver([&] { shared->notices.complain(juce::String::fromUTF8(error.what())); });
    }
    held.lock();
  }
  shared->hasThread = false;
}

}  // namespace drumbridge
