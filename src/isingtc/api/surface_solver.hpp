// The default method in doubles. It only orders and scales: the physics is in bulk::Surface, which
// the solvers that start from exact fractions call too. The browser can run this file.

#pragma once

#include "isingtc/front_end.hpp"

namespace isingtc::api {

/// `kelvin` is the paper's J for a coupling of 1. There is no answer outside the method's range,
/// nor for a number past 1e+-90, a Tc below 0.01 Jz, or a Jy that rounding leaves unsure by 1%.
std::optional<QuickAnswer> solve_on_surface(Unknown unknown, const std::array<double, 3>& arguments,
                                            double kelvin);

/// For magnitudes: whether the Tc of one of the two inverse problems is well outside its range.
bool is_far_out_of_reach(Unknown unknown, const std::array<double, 3>& arguments, double kelvin);

/// A double holds no more than this share of a value, so no standard error is smaller.
inline constexpr double least_relative_error = 1e-14;

}  // namespace isingtc::api
