#pragma once

#include <filesystem>
#include <string>

namespace drumbridge {

/// Empty if the user has no home folder.
std::filesystem::path logPath();

/// Appends a dated entry. The log and its one predecessor hold 256 kB each at most. A log that
/// cannot be written is no fault of its own. Does I/O.
void writeLog(const std::string& entry);

}  // namespace drumbridge
