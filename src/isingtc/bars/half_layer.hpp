#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace isingtc::bars {

/// Orbits of a half are worked on eight at a time, one to each lane: a panel.
inline constexpr std::size_t lane_count = 8;

/// The spins of a whole layer, row after row from the lowest bit.
using Spins = std::uint64_t;

/// A move in space, as the site that each site goes to.
using Move = std::vector<int>;

/// Some whole rows of a layer, under moves that keep them in place and the flip of every spin.
/// Symmetry g makes move g / 2, and flips the spins if g is odd.
class HalfLayer {
 public:
  using State = std::uint32_t;

  /// With `even_only`, states with an odd number of bits set get no orbit.
  HalfLayer(int size, std::vector<int> rows, const std::vector<Move>& moves, bool even_only);

  [[nodiscard]] int bits() const { return size_ * static_cast<int>(rows_.size()); }
  [[nodiscard]] State state_count() const { return State{1} << bits(); }
  [[nodiscard]] std::size_t symmetry_count() const { return images_.size(); }

  [[nodiscard]] Spins spins(State state) const;
  [[nodiscard]] State state(Spins spins) const;

  [[nodiscard]] State image(std::size_t symmetry, State state) const {
    const Images& of = images_[symmetry];
    return of.low[state % table_size] ^ of.high[state / table_size];
  }

  /// An orbit's lowest state, and the symmetries that leave that state as it is.
  struct Representative {
    State state;
    std::vector<int> stabiliser;
  };
  [[nodiscard]] const std::vector<Representative>& representatives() const {
    return representatives_;
  }
  [[nodiscard]] std::size_t panel_count() const {
    return (representatives_.size() + lane_count - 1) / lane_count;
  }

  /// The images of a panel's representatives, for each symmetry. Spare lanes repeat the last one.
  using Panel = std::array<State, lane_count>;
  [[nodiscard]] const Panel* panel_images(std::size_t panel) const {
    return &panel_images_[panel * symmetry_count()];
  }

  /// A state's orbit, and a symmetry that carries the state to its representative.
  struct Route {
    std::uint16_t orbit;
    std::uint16_t symmetry;
  };
  static constexpr std::uint16_t no_orbit = 0xffff;
  [[nodiscard]] Route route(State state) const { return routes_[state]; }

  [[nodiscard]] std::size_t inverse(std::size_t symmetry) const { return inverses_[symmetry]; }

 private:
  /// Two tables of nine bits each stay in the cache, where one of eighteen would not.
  static constexpr State table_size = 512;
  struct Images {
    std::array<State, table_size> low, high;
  };

  void tabulate(const std::vector<Move>& moves);
  void add_orbit(State lowest);

  int size_;
  std::vector<int> rows_;
  std::vector<Images> images_;
  std::vector<std::uint16_t> inverses_;
  std::vector<Representative> representatives_;
  std::vector<Route> routes_;
  std::vector<Panel> panel_images_;
};

inline Spins HalfLayer::spins(State state) const {
  Spins all = 0;
  for (const int row : rows_) {
    all |= Spins{state & ((1U << size_) - 1)} << size_ * row;
    state >>= size_;
  }
  return all;
}

inline HalfLayer::State HalfLayer::state(Spins spins) const {
  State own = 0;
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    own |= (spins >> size_ * rows_[i] & ((1U << size_) - 1)) << size_ * i;
  }
  return own;
}

}  // namespace isingtc::bars
