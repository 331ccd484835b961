#pragma once

#include "capture/Take.h"

namespace drumbridge {

/// A standard MIDI file that starts at bar 1 of the project, with the host's tempo. Notes keep both
/// their bar and their time in seconds.
juce::MemoryBlock toMidiFile(const Take& take);

}  // namespace drumbridge
