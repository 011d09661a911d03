#include "isingtc/numeric/apart.hpp"

#include "isingtc/error.hpp"

namespace isingtc::numeric {

int steps_apart(const Falling& dear, const Falling& cheap, double from, double to) {
  const int side = to < from ? 1 : -1;
  DoubleInterval limit = dear(from);
  double level = cheap(from).midpoint();
  // Of ln cheap against ln x. It only proposes each step, which aims a little short of the limit.
  double slope = -1;
  for (int steps = 0, tries = 0; tries < 1000; ++tries) {
    if (from == to) return steps;
    const double stride = std::clamp(0.97 * std::log(limit.midpoint() / level) / slope, -1.0, 1.0);
    const double next = std::clamp(from * std::exp(stride), std::min(from, to), std::max(from, to));
    if (!std::isfinite(next) || next == from) break;
    const DoubleInterval there = cheap(next);
    slope = std::min(std::log(there.midpoint() / level) / std::log(next / from), -1e-3);
    if (!(side * (limit - there)).is_positive()) continue;
    from = next;
    level = there.midpoint();
    if (from != to) limit = dear(from);
    ++steps;
  }
  throw ComputationFailed("a second root could not be excluded");
}

}  // namespace isingtc::numeric
