#pragma once

#include "isingtc/api/methods.hpp"

namespace isingtc::api {

/// The weakest Jx/Jz, other than zero, that any method takes.
const Rational& weakest_ratio();

/// Says in `basis` that the result needed no method.
void note_uncoupled_chains(Basis& basis);

/// Tc for the paper's couplings, with 0 <= y <= x <= z.
Value ordered_temperature(const Couplings<Rational>& j, const Options& options, Basis& basis);

}  // namespace isingtc::api
