#pragma once

#include <jni.h>

#include <filesystem>

#include "jvm/JavaCall.h"

namespace drumbridge {

/// A payload's engine, loaded into the JVM of the process. It stays there for good, since a class
/// loader cannot give its native libraries back.
struct EngineClasses {
  /// Blocks the first time for each folder, and throws what the user should know.
  static const EngineClasses& of(const std::filesystem::path& payloadFolder);

  jclass find(JavaCall& java, const char* name) const;

  JavaVM* jvm;
  jobject loader;
  /// `os::reclaimFaultSignals` of the copy that started the JVM, for only one may own the handler.
  void (*reclaimFaultSignals)();
};

}  // namespace drumbridge
