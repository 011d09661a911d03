// Finds Tc roughly, on small boxes. No known value goes in.

#pragma once

#include "isingtc/bulk/scaling.hpp"
#include "isingtc/bulk/workers.hpp"

namespace isingtc::bulk {

/// First-order reweighting is trusted while it moves R by less than this. The curvature of R
/// matters only for changes near 1, and the long final runs are moved by less than a fifth of this.
inline constexpr double reweighting_reach = 0.15;

/// Where R of size 3 is a half. Measures the slope of `family` on the way.
double bisect_on_a_small_box(const Couplings<double>& j, BoxFamily& family, Workers& workers);

/// Follows the crossings of ever larger pairs of boxes, up to half of `largest`.
double follow_crossings(double temperature, int largest, const BoxFamily& family, Workers& workers);

/// `temperature` moved by `shift` in ln T, but by no more than twice the reach of reweighting at
/// this size.
double limited_step(double temperature, double shift, int size, const BoxFamily& family);

}  // namespace isingtc::bulk
