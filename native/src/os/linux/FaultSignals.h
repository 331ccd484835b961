#pragma once

#include <csignal>

namespace drumbridge::os {

/// HotSpot's `JVM_handle_linux_signal`: true if the fault was one that the JVM meant.
using JvmFaultHandler = int (*)(int signal, siginfo_t* info, void* context, int abortIfUnknown);

/// From now on a fault goes to the JVM first, and to the host's handler if it is not the JVM's.
void shareFaultSignals(JvmFaultHandler jvmHandler);

}  // namespace drumbridge::os
