// Tangled from paper.org, "The 2 × 2 bar, in closed form".
// Edit it there. Checksum a2ab668071db.

#pragma once

#include <vector>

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

/// Equation (spectrum), in the order of its table. Each sign takes +1 first, and q runs fastest.
template <class Real>
std::vector<Real> all_eigenvalues(const Couplings<Real>& k) {
  const Real alpha = middle_eigenvalue(k);
  std::vector<Real> all;
  const auto add_pair = [&](const Real& sum, const Real& product) {
    for (const int q : {1, -1}) all.push_back(sum / 2 + q * sqrt(square(sum) / 4 - product));
  };
  add_pair(outer_pair_sum(k), square(alpha));
  add_pair(block_trace(k) - alpha - outer_pair_sum(k), square(alpha));
  all.insert(all.end(), 4, alpha);
  for (const int py : {1, -1}) {
    for (const int px : {1, -1}) {
      const Real g = exp(2 * (px * k.x + py * k.y));
      add_pair(2 * (1 + g) * sinh(4 * k.z), g * square(alpha));
    }
  }
  return all;
}

}  // namespace isingtc::paper
