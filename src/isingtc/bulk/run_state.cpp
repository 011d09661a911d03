#include "isingtc/bulk/run_state.hpp"

#include <algorithm>
#include <cmath>

#include "isingtc/bulk/search.hpp"

namespace isingtc::bulk {

bool RunState::is_sound(Box unit) const {
  if (temperature == 0) return true;
  bool sound = temperature > 0 && family.slope_at_three > 0 && family.unit == unit &&
               block_length >= shortest_block;
  for (std::size_t i = 0; i < boxes.size() && sound; ++i) {
    const Ensemble& box = boxes[i];
    sound =
        sizes[i] >= 2 && sizes[i] < 5000 && box.box == family.box(sizes[i]) &&
        !box.replicas.empty() &&
        std::ranges::all_of(
            box.replicas,
            [&](const Spins& spins) { return spins.empty() || spins.size() == box.box.words(); });
  }
  return sound;
}

std::optional<Measurement> RunState::measurement() const {
  const auto c = family.coefficients(sizes);
  double tc = temperature;
  double error = 0;
  // The second pass has the error of reweighting all the way to Tc.
  for (int pass = 0; pass < 2; ++pass) {
    double sum = 0, variance = 0, slope = 0;
    for (std::size_t i = 0; i < c.size(); ++i) {
      if (boxes[i].blocks.empty()) return std::nullopt;
      const Wrapping r = boxes[i].at(tc);
      const bool has_own_slope = boxes[i].blocks.size() >= fewest_blocks;
      sum += c[i] * r.probability;
      variance += std::pow(c[i] * r.error, 2);
      slope += c[i] * (has_own_slope ? r.slope : family.expected_slope(sizes[i]));
    }
    tc *= std::exp(sum / slope);
    error = std::sqrt(variance) / std::abs(slope);
  }
  return Measurement{tc,          tc * error, tc * family.bias(sizes),
                     family.unit, sizes,      std::llround(boxes.back().sweeps())};
}

bool RunState::recentre() {
  // The temperature stays while R of the largest box is this near to its value at Tc.
  constexpr double near_enough = 0.03;
  const Measurement now = measurement().value_or(Measurement{});
  const double shift = std::log(now.tc / temperature);
  const double slope = family.expected_slope(sizes.back());
  const double tolerated =
      std::clamp(1.5 * slope * now.statistical / now.tc, near_enough, reweighting_reach);
  if (std::abs(shift) * slope < tolerated) return true;
  temperature = limited_step(temperature, shift, sizes.back(), family);
  const std::size_t before = boxes.back().blocks.size();
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    boxes[i].forget_beyond(temperature, reweighting_reach / family.expected_slope(sizes[i]));
  }
  return boxes.back().blocks.size() == before;
}

}  // namespace isingtc::bulk
