#pragma once

#include <memory>

#include "Exchange.h"

namespace drumbridge {

/// Starts an instance's bridge thread, which opens the engine, starts the worker and then carries
/// packets from the audio thread's FIFO to the engine's ring. Both end once `closing` is set.
/// Returns at once; a failure goes to the status.
void startEngineThreads(const std::shared_ptr<Exchange>& exchange, std::shared_ptr<Engine> engine);

}  // namespace drumbridge
