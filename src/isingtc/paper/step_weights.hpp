// Tangled from paper.org, "Appendix C. The upper bound, by walks".
// Edit it there. Checksum 5c79e28bad10.

#pragma once

#include <unordered_map>

#include "isingtc/numeric/couplings.hpp"
#include "isingtc/numeric/double_interval.hpp"
#include "isingtc/paper/pasts.hpp"

namespace isingtc::paper {

using numeric::DoubleInterval;

/// Bit x + 3y of each layer is set where the past has left a hole.
using Layers = std::u16string;

/// For each set of sites of the last layer, the sum over the sets of bonds that are odd just there.
using OddSums = std::array<double, 512>;

/// Many pasts leave the same holes in the first layers, so each sum is kept.
class HalfBoxes {
 public:
  explicit HalfBoxes(const Couplings<double>& t) : t_(t) {
    rise_[0] = 1;
    for (unsigned sites = 1; sites < 512; ++sites) rise_[sites] = rise_[sites & (sites - 1)] * t.z;
  }

  /// The weight of the bonds from these sites to the next layer.
  [[nodiscard]] double rise(unsigned sites) const { return rise_[sites]; }

  const OddSums& sums_of(const Layers& layers) {
    if (const auto found = known_.find(layers); found != known_.end()) return found->second;
    OddSums sums = layers.size() == 1 ? OddSums{1} : sums_of(layers.substr(0, layers.size() - 1));
    const unsigned holes = layers.back();
    for (unsigned odd = 0; odd < 512; ++odd) sums[odd] *= (odd & holes) == 0 ? rise(odd) : 0;
    for (int site = 0; site < 9; ++site) {
      const unsigned along_x = 0b11U << site;
      const unsigned along_y = 0b1001U << site;
      if (site % 3 < 2 && (along_x & holes) == 0) add_bond(sums, along_x, t_.x);
      if (site / 3 < 2 && (along_y & holes) == 0) add_bond(sums, along_y, t_.y);
    }
    return known_.emplace(layers, sums).first->second;
  }

 private:
  /// A set may take the bond or not, and taking it changes which of its two ends are odd.
  static void add_bond(OddSums& sums, unsigned ends, double t) {
    const unsigned lower_end = ends & -ends;
    for (unsigned odd = 0; odd < 512; odd = (odd + lower_end + 1) & ~lower_end) {
      const double before = sums[odd];
      sums[odd] += t * sums[odd ^ ends];
      sums[odd ^ ends] += t * before;
    }
  }

  Couplings<double> t_;
  OddSums rise_{};
  std::unordered_map<Layers, OddSums> known_;
};

/// Where in the box a step forward along this axis starts. One along z crosses between its halves.
inline Site start_in_box(int axis) {
  return {axis == 0 ? 0 : 1, axis == 1 ? 0 : 1, 3};
}

/// For a step backward, the box is that of its mirror image.
inline Layers box_around(const std::vector<Site>& past, int step) {
  const int axis = step / 2;
  const Site start = start_in_box(axis);
  Layers box(8, 0);
  for (Site site : past) {
    if (step % 2 == 1) site[axis] = -site[axis];
    const auto [x, y, z] = Site{site[0] + start[0], site[1] + start[1], site[2] + start[2]};
    const bool is_inside = x >= 0 && x < 3 && y >= 0 && y < 3 && z >= 0 && z < 8;
    if (is_inside) box[z] |= 1U << (x + 3 * y);
  }
  return box;
}

class StepWeights {
 public:
  explicit StepWeights(const Couplings<DoubleInterval>& t)
      : t_{t.x, t.y, t.z}, halves_({least(t.x), least(t.y), least(t.z)}) {}

  /// No more than gamma, for every t within the intervals.
  double least_correlation(const Layers& box, int axis) {
    constexpr double most_rounding = 1e-12;
    const OddSums& lower = halves_.sums_of(Layers(box.begin(), box.begin() + 4));
    const OddSums& upper = halves_.sums_of(Layers(box.rbegin(), box.rbegin() + 4));
    const unsigned x = 1U << (start_in_box(axis)[0] + 3 * start_in_box(axis)[1]);
    const unsigned odd_below = std::array{x | x << 1, x | x << 3, x}[axis];
    const unsigned odd_above = axis == 2 ? x : 0;
    double even_sets = 0;
    double odd_sets = 0;
    for (unsigned joined = 0; joined < 512; ++joined) {
      even_sets += lower[joined] * halves_.rise(joined) * upper[joined];
      odd_sets += lower[joined ^ odd_below] * halves_.rise(joined) * upper[joined ^ odd_above];
    }
    return odd_sets / even_sets - most_rounding;
  }

  /// No less than the weight of the step.
  double weight(const Layers& box, int axis) {
    const auto [known, is_new] = known_[axis].try_emplace(box);
    if (is_new) {
      const DoubleInterval t = t_[axis];
      const DoubleInterval gamma(least_correlation(box, axis));
      known->second = (t * (1 - t * gamma) / (1 - t * t)).high();
    }
    return known->second;
  }

 private:
  static double least(DoubleInterval t) { return std::max(t.low(), 0.0); }

  std::array<DoubleInterval, 3> t_;
  HalfBoxes halves_;
  std::array<std::unordered_map<Layers, double>, 3> known_;
};

}  // namespace isingtc::paper
