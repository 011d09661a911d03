// Tangled from paper.org, "The files".
// Edit it there. Checksum 6c10a8d32548.

#pragma once

#include "isingtc/numeric/decimal.hpp"
#include "isingtc/paper/equation.hpp"

namespace isingtc::paper {

using numeric::ProvenRoot, numeric::Rational;

/// kTc, for 0 <= Jy <= Jx <= Jz and Jx/Jz >= 1e-100.
ProvenRoot proven_temperature(Equation equation, const Couplings<Rational>& j, int digits);

/// The Jx that gives `tc`, with Jy = ratio Jx and ratio <= 1. It must lie in the range above.
ProvenRoot proven_coupling(Equation equation, const Rational& tc, const Rational& jz,
                           const Rational& ratio, int digits);

/// Every digit is proven. The free energy is that of one spin, over kT.
struct ProvenBar {
  numeric::Digits lambda1, lambda2, log_lambda1, log_lambda2, kappa, free_energy;
};

/// The periodic bar of size 2 or 3.
ProvenBar proven_bar(int size, const Couplings<Rational>& k, int digits);

}  // namespace isingtc::paper
