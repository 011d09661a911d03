#include "isingtc/bars/half_layer.hpp"

namespace isingtc::bars {

HalfLayer::HalfLayer(int size, int rows)
    : bits_(size * rows),
      symmetry_count_(8 * size),
      moved_(static_cast<std::size_t>(symmetry_count_ / 2) << bits_),
      routes_(state_count()) {
  for (int move = 0; move < symmetry_count_ / 2; ++move) {
    State* const moved = &moved_[static_cast<std::size_t>(move) << bits_];
    for (int site = 0; site < bits_; ++site) {
      const int x = (move & 1) != 0 ? size - 1 - site % size : site % size;
      const int y = (move & 2) != 0 ? rows - 1 - site / size : site / size;
      const State target = State{1} << ((x + move / 4) % size + size * y);
      const State bit = State{1} << site;
      for (State lower = 0; lower < bit; ++lower) moved[bit + lower] = moved[lower] | target;
    }
  }

  for (State state = 0; state < state_count(); ++state) {
    int best = 0;
    for (int symmetry = 1; symmetry < symmetry_count_; ++symmetry) {
      if (image(symmetry, state) < image(best, state)) best = symmetry;
    }
    if (best != 0) {
      routes_[state] = {routes_[image(best, state)].orbit, best};
      continue;
    }
    routes_[state] = {static_cast<std::uint32_t>(representatives_.size()), 0};
    Representative& found = representatives_.emplace_back(Representative{state, {}});
    for (int symmetry = 0; symmetry < symmetry_count_; ++symmetry) {
      if (image(symmetry, state) == state) found.stabiliser.push_back(symmetry);
    }
  }
}

}  // namespace isingtc::bars
