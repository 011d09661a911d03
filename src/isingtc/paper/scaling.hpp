// Tangled from paper.org, "Why two bars locate the transition".
// Edit it there. Checksum ba0dae7f73ee.

#pragma once

#include <cmath>

#include "isingtc/numeric/couplings.hpp"

namespace isingtc::paper {

// For double. The other number types bring their own.
using std::cosh, std::exp, std::log, std::pow, std::sinh, std::sqrt, std::tanh;

template <class Real>
struct LeadingEigenvalues {
  Real first, second;
};

/// Equation (2): the inverse correlation length along the bar.
template <class Real>
Real inverse_correlation_length(const LeadingEigenvalues<Real>& lambda) {
  return log(lambda.first / lambda.second);
}

/// Equation (1) as a difference: positive above the crossing, negative below.
/// `kappa(L)` may come from any source.
template <class Kappa>
auto scaling_mismatch(int small, int large, const Kappa& kappa) {
  return large * kappa(large) - small * kappa(small);
}

}  // namespace isingtc::paper
