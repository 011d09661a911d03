// The interval of a coupling that is found from a measured Tc, up to the ends of its range. The
// browser can run this file.

#pragma once

#include <algorithm>

#include "isingtc/api/intervals.hpp"
#include "isingtc/front_end.hpp"

namespace isingtc::api {

/// Tc; or Jx and Jy.
using Pair = std::array<double, 2>;

/// Answers each of the three problems for exact magnitudes, in the order of the public functions.
/// It gives nothing only where they lie outside the method's range.
using Solver = std::function<std::optional<Pair>(Unknown, const Triple&)>;

/// The end of the unknown's range, for Jz = 1. `held` is Jx for planes, and Jy/Jx for chains.
template <class Real>
Real strongest_unknown(bool is_planes, const Real& held, int jz_over_largest_sum) {
  if (jz_over_largest_sum == 0) return is_planes ? held : Real(1);
  const Real largest_sum = Real(1) / jz_over_largest_sum;
  return is_planes ? std::min<Real>(held, largest_sum - held) : Real(largest_sum / (1 + held));
}

struct CouplingProblem {
  Unknown unknown;
  Measurements inputs;  ///< magnitudes, except that Tc keeps its sign
  Solver solve;
  double accuracy = 1e-14;      ///< relative, of the method's Tc
  int jz_over_largest_sum = 0;  ///< as in the method's `Domain`
  bool is_slow = false;         ///< as in `Response`
};

struct CouplingInterval {
  Pair values;
  std::array<Errors, 2> errors{};  ///< from the inputs alone
  double end = 0;                  ///< of the unknown's range; for chains, of the stronger one's
  /// Set if the measured Tc lies above the range: the highest within it.
  std::optional<double> highest_tc{};
  /// Set if Tc is within two standard errors of that of uncoupled planes: Jy is below this with 95%
  /// probability, unless it is only the `end`.
  std::optional<double> upper_limit{};
};

/// `found` is the answer for the measurements as they are, if they have one. If not, the nearer end
/// of the range is the best value, or there is none if Tc lies over two standard errors past it.
std::optional<CouplingInterval> coupling_interval(const CouplingProblem& problem,
                                                  const std::optional<Pair>& found);

}  // namespace isingtc::api
