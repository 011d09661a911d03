#pragma once

#include "isingtc/isingtc.hpp"
#include "isingtc/paper/solve.hpp"

namespace isingtc::api {

using numeric::Rational;

/// The weakest Jx/Jz, other than zero, that any method takes.
inline Rational weakest_ratio() {
  return numeric::power_of_ten(-100);
}

/// The largest (Jx + Jy)/Jz at which the asymptotic formula still rises with the coupling.
inline Rational asymptotic_limit() {
  return {1, 3};
}

/// The equation that a method solves with proof, if it has one. The bulk fit has on the plane.
std::optional<paper::Equation> equation_of(Method method, bool is_plane);

/// These say in `basis` that a result is better, or less tested, than its method's usual one.
void note_exact_plane(Basis& basis);
void note_uncoupled_chains(Basis& basis);
void note_if_extrapolated(const Couplings<double>& j, Basis& basis);

/// Tc for the paper's couplings, with 0 <= y <= x <= z.
Value ordered_temperature(const Couplings<Rational>& j, const Options& options, Basis& basis);

}  // namespace isingtc::api
