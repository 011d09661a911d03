// Tangled from paper.org, "Simpler estimates".
// Edit it there. Checksum d443816bb4b1.

#pragma once

#include "isingtc/paper/scaling.hpp"

namespace isingtc::paper {

/// Equation (14).
template <class Real>
Real onsager_mismatch(const Couplings<Real>& k) {
  return 1 - sinh(2 * k.x) * sinh(2 * k.z);
}

/// Equation (15).
template <class Real>
Real mean_field_temperature(const Couplings<Real>& j) {
  return 2 * (j.x + j.y + j.z);
}

/// Equation (16), divided by its left-hand side.
template <class Real>
Real linear_chain_mismatch(const Couplings<Real>& k) {
  return 1 - 2 * (k.x + k.y) * exp(2 * k.z);
}

/// Equation (17): kTc/Jz.
template <class Real>
Real asymptotic_temperature(const Real& eta) {
  return 2 / (log(1 / eta) - log(log(1 / eta)));
}

/// Equation (ELCA), divided by its left-hand side.
template <class Real>
Real extended_linear_chain_mismatch(const Couplings<Real>& k) {
  const Real t = exp(-2 * k.z);
  const Real s = k.x + k.y;
  const Real q = k.x * k.x + k.y * k.y;
  return 1 - (2 * s - q / (8 * s) * (5 + t * t * (2 + t * t))) / t;
}

/// Equation (IMFA): a reconstruction, which need not be its source's equation.
template <class Real>
Real improved_mean_field_mismatch(const Couplings<Real>& k) {
  return 3 - 5 * (tanh(k.x) + tanh(k.y) + tanh(k.z));
}

/// Equation (Aitken): his delta-squared extrapolation.
template <class Real>
Real aitken_limit(const Real& kt1, const Real& kt2, const Real& kt3) {
  return kt3 - (kt3 - kt2) * (kt3 - kt2) / (kt3 - 2 * kt2 + kt1);
}

}  // namespace isingtc::paper
