// Tangled from paper.org, "Solving, with proof".
// Edit it there. Checksum f473c57e95ad.

#pragma once

#include "isingtc/numeric/couplings.hpp"
#include "isingtc/numeric/decimal.hpp"

namespace isingtc::paper {

using numeric::ProvenRoot, numeric::Rational;

enum class Equation {
  scaling,
  onsager,
  improved_mean_field,
  linear_chain,
  extended_linear_chain,
  asymptotic
};

/// kTc in double precision, for Jz = 1. For the scaling equation it is only a first guess, which
/// needs Jx >= 1e-4 and has four digits left there: publish `checked_temperature` instead.
double rough_temperature(Equation equation, const Couplings<double>& j);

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
