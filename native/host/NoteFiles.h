#pragma once

#include <ostream>

#include "Plugin.h"

namespace drumbridge::host {

/// A name in .txt gets lines of `seconds note velocity`, any other a standard MIDI file. The
/// note-ons are in time order. Throws, naming the file.
void writeNotes(const std::filesystem::path& file, const std::vector<Note>& notes, int sampleRate);

/// Draws a lane for each pitch, with time running across the terminal.
void drawLanes(std::ostream& out, const std::vector<Note>& notes);

}  // namespace drumbridge::host
