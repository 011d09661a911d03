#pragma once

#include <cstdint>
#include <vector>

#include "isingtc/bars/half_layer.hpp"

namespace isingtc::bars {

/// Half-layer states are transformed four at a time, one to each lane of a vector register.
inline constexpr std::size_t lane_count = 4;

constexpr std::size_t panels_for(std::size_t representatives) {
  return (representatives + lane_count - 1) / lane_count;
}

/// The states of a periodic L x L layer, sorted into orbits of its full symmetry group.
/// A state is a 64-bit number, split into its `near` rows (the low bits) and its `far` rows.
struct Layer {
  struct Orbit {
    std::uint32_t position : 31;  ///< of its first state in its far panel: near state, then lane
    std::uint32_t even_only : 1;  ///< a spatial move flips it, so odd vectors vanish on it
    std::uint8_t broken_x, broken_y;  ///< bonds between opposite spins
    std::int8_t magnetisation;        ///< of its first state
    std::uint8_t half_size;           ///< half its number of states
  };

  explicit Layer(int size);

  /// Built on first use and then shared.
  static const Layer& of_size(int size);

  /// What a layer of this size and one eigenvalue computation on it take, without building it.
  static double bytes_needed(int size);

  int size;
  HalfLayer near, far;
  /// For each panel of near representatives, each far state and each lane: twice the orbit's
  /// number, plus one if it takes a spin flip to reach the orbit's first state.
  std::vector<std::uint32_t> sources;
  std::vector<Orbit> orbits;
  /// Orbits are numbered panel by panel of far representatives; this is where each panel begins.
  std::vector<std::size_t> first_orbit;
};

}  // namespace isingtc::bars
