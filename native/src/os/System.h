#pragma once

#include <jni.h>

#include <cstddef>
#include <filesystem>
#include <functional>
#include <string>

/// All that depends on the operating system. A port implements this file and Signal.h.
namespace drumbridge::os {

// Threads.

/// Starts a detached thread that inherits neither priority, floating-point mode nor signals from
/// its maker. Throws if the system refuses.
void startThread(const std::string& name, std::function<void()> body);
std::string threadName();

/// Puts this thread above all ordinary ones and below any audio thread, if the user may.
void setRealTimePriority(bool wanted);

// Files.

/// The plugin library or program that holds this code, with symbolic links resolved.
std::filesystem::path thisModule();
std::filesystem::path logFolder();
std::string utcTimestamp();

// The process.

/// Also true for programs built on Ardour's library, whatever they are called.
bool isHostArdour();

/// Whether this much address space, and this much of it as writable memory, is still to be had.
bool canAllocate(std::size_t addressBytes, std::size_t writableBytes);

/// Excludes every other copy of DrumBridge in the process, of any version. Throws after a time-out.
class ProcessLock {
 public:
  ProcessLock();
  ~ProcessLock();
  ProcessLock(const ProcessLock&) = delete;
  ProcessLock& operator=(const ProcessLock&) = delete;

  void keepForever() { handle_ = -1; }

 private:
  int handle_;
};

/// While one exists, `exit` holds back the libraries' destructors, for a short time. Once the
/// process is exiting, the constructor never returns.
class ExitDelay {
 public:
  ExitDelay();
  ~ExitDelay();
  ExitDelay(const ExitDelay&) = delete;
  ExitDelay& operator=(const ExitDelay&) = delete;

  /// Call after loading a library, so that the delay comes before that library's destructors.
  static void install();
  static bool isExiting();
};

// The Java virtual machine.

struct JvmLibrary {
  jint (*createJavaVm)(JavaVM**, void**, void*) = nullptr;
  jint (*getCreatedJavaVms)(JavaVM**, jsize, jsize*) = nullptr;
};

/// The JVM library that the process has loaded already; without one, the functions are null.
JvmLibrary findLoadedJvmLibrary();

/// Loads a runtime's JVM so that it neither sees the user's Java settings nor changes the host's
/// locale or signal handlers. Throws with the loader's message.
JvmLibrary loadShieldedJvmLibrary(const std::filesystem::path& runtimeFolder);

/// Loads a payload's ONNX Runtime so that its Java binding cannot reach one of the host's. Throws
/// with the loader's message.
void loadOnnxRuntime(const std::filesystem::path& libraryFolder);

/// The JVM provokes memory faults on purpose. This puts its handler back in front of one that the
/// host has installed since; the host's handler keeps getting every other fault.
void reclaimFaultSignals();

/// A crash of this thread calls `handler`, which must not return, in place of ending the host. Null
/// ends the arrangement. For the one thread that starts the JVM.
void divertCrashOfThisThread(void (*handler)());

}  // namespace drumbridge::os
