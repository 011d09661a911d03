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

/// Says in `basis` that the bulk result is Onsager's, and so exact.
void note_exact_plane(Basis& basis);

/// Tc for the paper's couplings, with 0 <= y <= x <= z.
Value ordered_temperature(const Couplings<Rational>& j, const Options& options, Basis& basis);

}  // namespace isingtc::api
