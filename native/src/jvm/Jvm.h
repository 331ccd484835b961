#pragma once

#include <jni.h>

#include <filesystem>

namespace drumbridge {

/// The one JVM of the process: the host's, another copy's, or else a new one from this runtime,
/// which is never destroyed. Blocks, and throws what the user should know.
JavaVM& findOrStartJvm(const std::filesystem::path& runtimeFolder);

}  // namespace drumbridge
