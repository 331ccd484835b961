#pragma once

#include <ctime>
#include <fstream>
#include <string>

/// What this process has taken from the system.
namespace drumbridge::host::usage {

inline long statusField(const std::string& name) {
  std::ifstream status("/proc/self/status");
  std::string word;
  while (status >> word && word != name + ":") continue;
  long value = 0;
  status >> value;
  return value;
}

inline long threads() { return statusField("Threads"); }
inline double residentMegabytes() { return 1024e-6 * statusField("VmRSS"); }
inline long addressSpaceBytes() { return 1024 * statusField("VmSize"); }

inline double secondsOn(clockid_t clock) {
  timespec time{};
  clock_gettime(clock, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

inline double cpuSecondsOfOtherThreads() {
  return secondsOn(CLOCK_PROCESS_CPUTIME_ID) - secondsOn(CLOCK_THREAD_CPUTIME_ID);
}

}  // namespace drumbridge::host::usage
