#pragma once

#include "background/Jobs.h"
#include "listen/Sampler.h"

/// The two sources of a sound. Both block, and throw with words for the user.
namespace drumbridge::sounds {

constexpr int kLongestSeconds = 20;

/// From the engine's synthesiser.
std::unique_ptr<Sound> builtIn(const Job& job, std::size_t piece, double sampleRate);

/// Without the silence before the stroke, which would make every note late.
std::unique_ptr<Sound> fromFile(const juce::File& file, double sampleRate);

}  // namespace drumbridge::sounds
