#pragma once

#include <cmath>
#include <cstdint>
#include <functional>
#include <optional>

#include <boost/math/tools/toms748_solve.hpp>

#include "isingtc/error.hpp"

namespace isingtc::numeric {

/// The root of `f` between two positive points where its signs differ, to a relative `tolerance`.
template <class Real, class Function>
Real root_between(const Function& f, const Real& low, const Real& high, const Real& tolerance) {
  const Real f_low = f(low);
  const Real f_high = f(high);
  if (!((f_low <= 0 && f_high >= 0) || (f_low >= 0 && f_high <= 0))) {
    throw ComputationFailed("the equation does not change sign where its root was expected");
  }
  const auto narrow = [&](const Real& a, const Real& b) { return b - a <= tolerance * a; };
  constexpr std::uintmax_t step_limit = 300;
  std::uintmax_t steps = step_limit;
  const auto [a, b] = boost::math::tools::toms748_solve(f, low, high, f_low, f_high, narrow, steps);
  if (steps >= step_limit) throw ComputationFailed("the root search did not converge");
  return (a + b) / 2;
}

template <class Real>
struct Root {
  Real value;
  Real slope;  ///< of the function, near the root
};

/// The root of `f` near a good `guess`, to a relative `tolerance`, by the secant method. This is
/// for functions too slow to bracket: a close guess and a rough slope need four or five calls.
/// `redirect`, if given, may replace each next point by one near it, or end the search by giving
/// none.
template <class Real, class Function>
Root<Real> root_near(const Function& f, const Root<Real>& guess, const Real& tolerance,
                     const std::function<std::optional<Real>(const Real&)>& redirect = {}) {
  using std::abs;
  Root<Real> root = guess;
  Real f_here = f(root.value);
  for (int steps = 0; steps < 40; ++steps) {
    Real step = -f_here / root.slope;
    if (abs(step) <= tolerance * root.value) return {root.value + step, root.slope};
    const Real longest = root.value / 8;
    if (abs(step) > longest) step = step > 0 ? longest : -longest;
    Real next = root.value + step;
    if (redirect) {
      const std::optional<Real> other = redirect(next);
      if (!other) return {next, root.slope};
      if (*other != next) step = (next = *other) - root.value;
    }
    const Real f_next = f(next);
    const Real secant = (f_next - f_here) / step;
    // Rounding noise in f can turn a very short secant round; the slope's sign cannot change.
    root = {next, secant / guess.slope > 0 ? secant : root.slope};
    f_here = f_next;
  }
  throw ComputationFailed("the root search did not converge");
}

}  // namespace isingtc::numeric
