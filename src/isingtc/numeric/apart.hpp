#pragma once

#include <functional>

#include "isingtc/numeric/double_interval.hpp"

namespace isingtc::numeric {

/// Encloses, at one positive point, a function that is known to be positive and never to rise.
using Falling = std::function<DoubleInterval(double)>;

/// Proves that two falling functions do not meet between `from` and `to`: `dear` lies above `cheap`
/// if `to` is the lower end, and below it if not. Each step compares `dear` where the step starts
/// with `cheap` where it ends. Returns the number of steps, or throws ComputationFailed.
int steps_apart(const Falling& dear, const Falling& cheap, double from, double to);

}  // namespace isingtc::numeric
