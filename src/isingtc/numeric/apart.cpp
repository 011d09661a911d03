#include "isingtc/numeric/apart.hpp"

#include "isingtc/error.hpp"

namespace isingtc::numeric {

Sweep steps_apart(const Falling& f, const Falling& g, double from, double to) {
  const double start = from;
  const int side = to < from ? 1 : -1;
  DoubleInterval f_at_start = f(from);
  double g_at_start = g(from).midpoint();
  // Of ln g against ln x. It proposes each step, so that g ends a little short of f.
  double slope = -1;
  for (int steps = 0, tries = 0; tries < 1000; ++tries) {
    if (from == to) return {start, from, steps};
    const double stride =
        std::clamp(0.97 * std::log(f_at_start.midpoint() / g_at_start) / slope, -1.0, 1.0);
    const double next = std::clamp(from * std::exp(stride), std::min(from, to), std::max(from, to));
    if (!std::isfinite(next) || next == from) break;
    const DoubleInterval g_at_end = g(next);
    slope = std::min(std::log(g_at_end.midpoint() / g_at_start) / std::log(next / from), -1e-3);
    if (!(side * (f_at_start - g_at_end)).is_positive()) continue;
    from = next;
    g_at_start = g_at_end.midpoint();
    if (from != to) f_at_start = f(from);
    ++steps;
  }
  throw ComputationFailed("a second root could not be excluded");
}

}  // namespace isingtc::numeric
