#pragma once

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>

#include <csignal>

#include "support/Material.h"

namespace drumbridge::test {

/// A child process whose output goes to a file.
class Program {
 public:
  explicit Program(const juce::StringArray& command)
      : output_(scratch("output").getNonexistentSibling()) {
    output_.create();
    std::vector<char*> words;
    for (const juce::String& word : command) words.push_back(const_cast<char*>(word.toRawUTF8()));
    words.push_back(nullptr);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, 1, output_.getFullPathName().toRawUTF8(), O_WRONLY,
                                     0);
    posix_spawn_file_actions_adddup2(&actions, 1, 2);
    const int error = posix_spawnp(&id_, words[0], &actions, nullptr, words.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) throw std::runtime_error(command[0].toStdString() + " does not start");
  }

  ~Program() { end(); }

  /// Both return the exit status.
  int end() {
    if (id_ != 0) kill(id_, SIGTERM);
    return wait();
  }
  int wait() {
    if (id_ != 0) waitpid(std::exchange(id_, 0), &status_, 0);
    return WIFEXITED(status_) ? WEXITSTATUS(status_) : -1;
  }

  testing::AssertionResult says(const juce::String& text) const {
    if (eventually([&] { return output_.loadFileAsString().contains(text); }))
      return testing::AssertionSuccess();
    return testing::AssertionFailure() << output_.loadFileAsString();
  }

 private:
  const juce::File output_;
  pid_t id_ = 0;
  int status_ = 0;
};

}  // namespace drumbridge::test
