#include <cinttypes>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <fstream>

#include "os/System.h"

namespace drumbridge::os {

// The kernel's map has the real path; dladdr has the host's, which may be relative to a folder
// that the host has left since.
std::filesystem::path thisModule() {
  const auto here = reinterpret_cast<std::uintptr_t>(&thisModule);
  std::ifstream mappings("/proc/self/maps");
  for (std::string line; std::getline(mappings, line);) {
    std::uintptr_t start = 0;
    std::uintptr_t end = 0;
    if (std::sscanf(line.c_str(), "%" SCNxPTR "-%" SCNxPTR, &start, &end) == 2 && start <= here &&
        here < end && line.find('/') != std::string::npos) {
      return line.substr(line.find('/'));
    }
  }
  return {};
}

std::filesystem::path logFolder() {
  const char* state = std::getenv("XDG_STATE_HOME");
  if (state != nullptr && state[0] == '/') return std::filesystem::path(state) / "drumbridge";
  const char* home = std::getenv("HOME");
  if (home == nullptr || home[0] != '/') return {};
  return std::filesystem::path(home) / ".local/state/drumbridge";
}

std::string utcTimestamp() {
  const std::time_t now = std::time(nullptr);
  std::tm fields{};
  char text[32] = "";
  std::strftime(text, sizeof text, "%Y-%m-%dT%H:%M:%SZ", gmtime_r(&now, &fields));
  return text;
}

}  // namespace drumbridge::os
