#pragma once

#include <cstdint>
#include <vector>

namespace isingtc::bars {

/// Some whole rows of a layer, under the symmetries that keep each half of the layer in place:
/// shifts and a mirror along the rows, reversing their order, and flipping every spin.
/// Symmetry g flips the spins if g is odd. Both halves number the symmetries alike.
class HalfLayer {
 public:
  using State = std::uint32_t;

  HalfLayer(int size, int rows);

  [[nodiscard]] int bits() const { return bits_; }
  [[nodiscard]] State state_count() const { return State{1} << bits_; }
  [[nodiscard]] int symmetry_count() const { return symmetry_count_; }

  [[nodiscard]] State image(int symmetry, State state) const {
    const State moved = moved_[(static_cast<std::size_t>(symmetry / 2) << bits_) + state];
    return symmetry % 2 == 0 ? moved : moved ^ (state_count() - 1);
  }

  /// An orbit's lowest state, and the symmetries that leave that state as it is.
  struct Representative {
    State state;
    std::vector<int> stabiliser;
  };
  [[nodiscard]] const std::vector<Representative>& representatives() const {
    return representatives_;
  }

  /// A state's orbit, and a symmetry that carries the state to its representative.
  struct Route {
    std::uint32_t orbit;
    int symmetry;
  };
  [[nodiscard]] Route route(State state) const { return routes_[state]; }

 private:
  int bits_;
  int symmetry_count_;
  std::vector<State> moved_;
  std::vector<Representative> representatives_;
  std::vector<Route> routes_;
};

}  // namespace isingtc::bars
