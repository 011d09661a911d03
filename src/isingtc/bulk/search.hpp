// Finds Tc roughly, on small boxes. No known value goes in.

#pragma once

#include "isingtc/bulk/crew.hpp"
#include "isingtc/bulk/scaling.hpp"

namespace isingtc::bulk {

/// First-order reweighting is trusted while it moves R by less than this. R bends on the scale 1,
/// and the long final runs lie five times closer.
inline constexpr double reweighting_reach = 0.15;

/// Where R of size 3 is a half. Measures the slope of `family` on the way.
double bisect_on_a_small_box(const Couplings<double>& j, BoxFamily& family, Crew& crew);

/// Follows the crossings of ever larger pairs of boxes, up to half of `largest`.
double follow_crossings(double temperature, int largest, const BoxFamily& family, Crew& crew);

/// `temperature` moved by `shift` in ln T, but not far beyond what a box of this size can see.
double moved(double temperature, double shift, int size, const BoxFamily& family);

}  // namespace isingtc::bulk
