#pragma once

#include <cstdint>
#include <vector>

#include "isingtc/bars/half_layer.hpp"
#include "isingtc/numeric/large_vector.hpp"

namespace isingtc::bars {

/// A layer's rows in two halves that keep as much of its symmetry as they can. At an even size
/// they alternate, which keeps half of the group. At an odd size, `near` is two rows side by side.
/// Some such pair always holds an even number of up spins, so `near` needs no other states.
struct Halves {
  explicit Halves(int size);

  /// Shifts along y by 0 up to this, each followed by the halves' symmetries, make the full group.
  [[nodiscard]] int shift_count() const { return size % 2 == 0 ? 2 : size; }

  int size;
  HalfLayer near, far;
};

/// The states of a periodic L x L layer, sorted into orbits of its full symmetry group. An orbit's
/// first state has the earliest near representative, and with that the lowest far state.
struct Layer : Halves {
  /// A ring has an even number of bonds between opposite spins: 0 to 18 pairs along each axis.
  static constexpr int pair_counts = 19;

  struct Orbit {
    std::uint32_t position : 22;  ///< of its first state in its near panel: far state, then lane
    std::uint32_t bonds : 9;      ///< broken pairs along x, times `pair_counts`, plus those along y
    std::uint32_t even_only : 1;  ///< a spatial move flips it, so odd vectors vanish on it
  };

  /// The orbits whose first states have their near halves in one panel.
  struct Panel {
    std::size_t first = 0;  ///< the number of its first orbit
    std::vector<Orbit> orbits;
    std::vector<std::uint8_t> half_sizes;  ///< half the number of states of each
  };

  explicit Layer(int size);

  [[nodiscard]] std::size_t orbit_count() const {
    return panels.back().first + panels.back().orbits.size();
  }
  [[nodiscard]] int magnetisation(std::size_t panel, const Orbit& orbit) const;

  std::vector<Panel> panels;
  /// For each panel of far representatives, each near state and each lane: twice the orbit's
  /// number, plus one if it takes a spin flip to reach the orbit's first state.
  numeric::LargeVector<std::uint32_t> sources;
};

}  // namespace isingtc::bars
