#pragma once

#include <optional>

#include "isingtc/bulk/ensemble.hpp"
#include "isingtc/bulk/monte_carlo.hpp"

namespace isingtc::bulk {

/// All that a measurement carries from round to round, and the Tc that follows from it.
/// docs/long-runs.md lists these fields: a change to them is a new version of that format.
struct RunState {
  double seconds = 0;
  double temperature = 0;  ///< of the next round; 0 until the search is over
  BoxFamily family;
  Sizes sizes{};
  double block_length = 0;  ///< of the largest box, at the least
  std::array<Ensemble, 3> boxes;

  void fields(auto& archive) { archive(seconds, temperature, family, sizes, block_length, boxes); }

  /// False for numbers that no run would have saved.
  [[nodiscard]] bool is_sound(Box unit) const;

  /// Tc from the blocks so far: where the sum of c R(L) vanishes. Nothing if some box has none.
  [[nodiscard]] std::optional<Measurement> measurement() const;

  /// Moves the next round to the best Tc so far. False if that left some blocks too far away to be
  /// reweighted, so that they were dropped.
  bool recentre();
};

}  // namespace isingtc::bulk
