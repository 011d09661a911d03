#include "isingtc/bars/half_layer.hpp"

#include <algorithm>
#include <bit>

namespace isingtc::bars {

HalfLayer::HalfLayer(int size, std::vector<int> rows, const std::vector<Move>& moves,
                     bool even_only)
    : size_(size), rows_(std::move(rows)), routes_(state_count(), {no_orbit, 0}) {
  tabulate(moves);
  for (State state = 0; state < state_count(); ++state) {
    const bool is_left_out = even_only && std::popcount(state) % 2 == 1;
    if (routes_[state].orbit == no_orbit && !is_left_out) add_orbit(state);
  }
  panel_images_.resize(panel_count() * symmetry_count());
  for (std::size_t i = 0; i < panel_count() * lane_count; ++i) {
    const State state = representatives_[std::min(i, representatives_.size() - 1)].state;
    for (std::size_t g = 0; g < symmetry_count(); ++g) {
      panel_images_[i / lane_count * symmetry_count() + g][i % lane_count] = image(g, state);
    }
  }
}

void HalfLayer::tabulate(const std::vector<Move>& moves) {
  for (const Move& move : moves) {
    Images moved{};
    for (State bit = 1; bit < state_count(); bit *= 2) {
      const State target = state(Spins{1} << move[std::countr_zero(spins(bit))]);
      auto& table = bit < table_size ? moved.low : moved.high;
      const State place = bit < table_size ? bit : bit / table_size;
      for (State lower = 0; lower < place; ++lower) table[place + lower] = table[lower] | target;
    }
    Move back(move.size());
    for (std::size_t site = 0; site < move.size(); ++site)
      back[move[site]] = static_cast<int>(site);
    const auto inverse = std::ranges::find(moves, back) - moves.begin();
    for (const int flip : {0, 1}) {
      images_.push_back(moved);
      inverses_.push_back(2 * inverse + flip);
      for (State& entry : moved.low) entry ^= state_count() - 1;
    }
  }
}

void HalfLayer::add_orbit(State lowest) {
  const auto orbit = static_cast<std::uint16_t>(representatives_.size());
  Representative& found = representatives_.emplace_back(Representative{lowest, {}});
  for (std::size_t g = 0; g < symmetry_count(); ++g) {
    const State state = image(g, lowest);
    if (state == lowest) found.stabiliser.push_back(static_cast<int>(g));
    if (routes_[state].orbit == no_orbit) routes_[state] = {orbit, inverses_[g]};
  }
}

}  // namespace isingtc::bars
