// Tangled from paper.org, "The 2 × 2 bar, in closed form".
// Edit it there. Checksum 20ba91bf3d9c.

#pragma once

#include "isingtc/paper/scaling.hpp"

namespace isingtc::paper {

template <class Real>
Real square(const Real& x) {
  return x * x;
}

/// Equation (8): a_1.
template <class Real>
Real block_trace(const Couplings<Real>& k) {
  return 2 * (1 + 4 * cosh(2 * k.x) * cosh(2 * k.y)) * cosh(4 * k.z) + 6;
}

/// Equation (9): a_2.
template <class Real>
Real block_minor_sum(const Couplings<Real>& k) {
  return 32 * cosh(2 * k.x) * cosh(2 * k.y) * (cosh(4 * k.z) * square(cosh(2 * k.z)) - 1) +
         8 * (1 + cosh(4 * k.x) + cosh(4 * k.y)) * square(sinh(4 * k.z));
}

/// Equation (10): alpha, the geometric mean of the eigenvalues.
template <class Real>
Real middle_eigenvalue(const Couplings<Real>& k) {
  return 4 * square(sinh(2 * k.z));
}

/// Equation (7): its left-hand side.
template <class Real>
Real secular_polynomial(const Couplings<Real>& k, const Real& lambda) {
  const Real a1 = block_trace(k);
  const Real a2 = block_minor_sum(k);
  const Real alpha = middle_eigenvalue(k);
  return pow(lambda, 5) - a1 * pow(lambda, 4) + a2 * pow(lambda, 3) - alpha * a2 * square(lambda) +
         pow(alpha, 3) * a1 * lambda - pow(alpha, 5);
}

/// Equation (12): r_1, the largest eigenvalue plus its partner.
template <class Real>
Real outer_pair_sum(const Couplings<Real>& k) {
  const Real a1 = block_trace(k);
  const Real alpha = middle_eigenvalue(k);
  return (a1 - alpha) / 2 + sqrt(square(a1 + alpha) / 4 + square(alpha) - block_minor_sum(k));
}

/// Equation (11): lambda_1.
template <class Real>
Real first_eigenvalue(const Couplings<Real>& k) {
  const Real r1 = outer_pair_sum(k);
  return r1 / 2 + sqrt(square(r1) / 4 - square(middle_eigenvalue(k)));
}

/// Equation (13): lambda_2.
template <class Real>
Real second_eigenvalue(const Couplings<Real>& k) {
  const Real e = exp(2 * (k.x + k.y));
  const Real s4 = sinh(4 * k.z);
  return (1 + e) * s4 + sqrt(square((1 - e) * s4) + 16 * e * square(sinh(2 * k.z)));
}

/// Equation (periodic).
template <class Real>
LeadingEigenvalues<Real> periodic_two_by_two(const Couplings<Real>& k) {
  const Couplings<Real> doubled{2 * k.x, 2 * k.y, k.z};
  return {first_eigenvalue(doubled), second_eigenvalue(doubled)};
}

}  // namespace isingtc::paper
