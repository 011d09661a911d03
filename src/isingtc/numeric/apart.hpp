#pragma once

#include <functional>

#include "isingtc/numeric/double_interval.hpp"

namespace isingtc::numeric {

/// Encloses, at one positive point, a function that is known to be positive and never to rise.
using Falling = std::function<DoubleInterval(double)>;

/// The stretch that was covered, and in how many steps.
struct Sweep {
  double from, to;
  int steps;
};

/// Proves that two falling functions do not meet between `from` and `to`: `f` lies above `g` if
/// `to` is the lower end, and below it if not. Each step compares `f` where the step starts with
/// `g` where it ends. Only `g` is evaluated at steps that fail, so let it be the quicker of the
/// two. Throws ComputationFailed if it cannot get there.
Sweep steps_apart(const Falling& f, const Falling& g, double from, double to);

}  // namespace isingtc::numeric
