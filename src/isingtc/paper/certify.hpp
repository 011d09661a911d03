// Tangled from paper.org, "Appendix A. The digits, proven".
// Edit it there. Checksum 8dc3d9eaab98.

#pragma once

#include "isingtc/numeric/apart.hpp"
#include "isingtc/paper/solve.hpp"

namespace isingtc::paper {

struct EigenvalueSlopes {
  numeric::DoubleInterval first, second;

  [[nodiscard]] numeric::DoubleInterval of_kappa() const { return first - second; }
};

/// Encloses kappa, to within half of its size.
numeric::DoubleInterval resolved_kappa(int size, const Couplings<Rational>& j, double beta);

/// Encloses d ln(lambda) / d beta everywhere within h/2 of beta, for both eigenvalues.
EigenvalueSlopes eigenvalue_slopes(int size, const Couplings<Rational>& j, double beta, double h);

/// How all temperatures were covered.
struct OnlyRoot {
  double coldest, hottest;  ///< beyond these, bounds in closed form take over
  double window;            ///< the relative width, round the root, in which the slope has one sign
  int steps;                ///< from the window out to both ends
};

/// Throws ComputationFailed unless the sweeps join the window of width h round beta to both ends.
OnlyRoot covered(const Couplings<Rational>& j, double beta, double h, const numeric::Sweep& hotter,
                 const numeric::Sweep& colder);

/// Proves that equation (1) has one root and no more, or throws ComputationFailed. `tc` is that
/// root to eight digits or better; Jz = 1, and 0 <= Jy <= Jx lie in the range of Table 1.
OnlyRoot prove_only_root(const Couplings<Rational>& j, double tc);

inline constexpr double checked_accuracy = 1e-7;

/// Whether the mismatches at `reach` to either side of a point prove a root within
/// `checked_accuracy` of `step` from it. Both lengths are relative.
inline bool pins_root(numeric::DoubleInterval hot, numeric::DoubleInterval cold, double reach,
                      double step) {
  return hot.is_positive() && cold.is_negative() &&
         reach + std::abs(step) < 0.99 * checked_accuracy;
}

/// A root of equation (1) near any `guess`, if two signs can be had that pin it.
std::optional<double> pinned_temperature(const Couplings<double>& j, double guess);

/// A root of equation (1) for Jz = 1, proven to a relative `checked_accuracy`. Down to
/// Jx = 1e-4 it is several times quicker than `proven_temperature`.
double checked_temperature(const Couplings<double>& j);

}  // namespace isingtc::paper
