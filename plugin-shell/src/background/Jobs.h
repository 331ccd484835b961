#pragma once

#include <atomic>
#include <functional>
#include <memory>
#include <mutex>
#include <vector>

#include "background/Json.h"
#include "background/Notices.h"
#include "drumbridge/Bridge.h"

namespace drumbridge {

/// What the parts of one plugin instance share.
struct Services {
  const std::shared_ptr<Bridge> bridge;
  Notices notices{};
  /// Set when something that is stored, but is no parameter, has changed.
  std::atomic<bool> stateChanged{false};
};

/// Runs one owner's slow work in order, on a thread that exists only while there is some.
///
/// Removing the plugin never waits for a job, so a job may outlive its owner: it touches the owner
/// only inside `Job::deliver`. The owner declares its `Jobs` last, and guards its own data with
/// `lock`.
class Jobs {
  struct Shared;

 public:
  using Lock = std::unique_lock<std::recursive_mutex>;

  struct Answer {
    juce::var json;
    std::vector<float> samples;
  };

  class Job {
   public:
    Job(Shared& shared, int round) : shared_(shared), round_(round) {}

    /// Asks the Java class `Requests`, and blocks. Throws if that fails.
    Answer ask(const std::string& request, const juce::var& arguments,
               const std::vector<float>& samples = {}) const;

    bool isCancelled() const;

    /// Runs the step under the owner's lock, unless the job is cancelled or the owner is gone.
    void deliver(const std::function<void()>& step) const;

   private:
    Shared& shared_;
    const int round_;
  };

  explicit Jobs(Services& services);
  ~Jobs();

  [[nodiscard]] Lock lock() const;

  /// What the work throws becomes a notice.
  void add(std::function<void(const Job&)> work);
  void cancelAll();
  bool isBusy() const;

 private:
  static void runAll(const std::shared_ptr<Shared>& shared);

  const std::shared_ptr<Shared> shared_;
};

using Job = Jobs::Job;

}  // namespace drumbridge
