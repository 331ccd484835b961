#pragma once

#include <array>
#include <cstddef>

namespace drumbridge {

struct Piece {
  const char* id;  ///< As in presets; part of parameter IDs and of the stored state.
  const char* name;
  int generalMidiNote;
};

/// In the order of the Java enum `Piece`.
inline constexpr std::array<Piece, 11> kPieces{{
    {"kick", "Kick", 36},
    {"snare", "Snare", 38},
    {"side-stick", "Side stick", 37},
    {"closed-hat", "Closed hat", 42},
    {"pedal-hat", "Pedal hat", 44},
    {"open-hat", "Open hat", 46},
    {"high-tom", "High tom", 48},
    {"mid-tom", "Mid tom", 45},
    {"low-tom", "Low tom", 43},
    {"crash", "Crash", 49},
    {"ride", "Ride", 51},
}};

inline constexpr std::size_t kPieceCount = kPieces.size();
inline constexpr std::size_t kClosedHat = 3;
inline constexpr std::size_t kPedalHat = 4;
inline constexpr std::size_t kOpenHat = 5;

template <typename T>
using PerPiece = std::array<T, kPieceCount>;

}  // namespace drumbridge
