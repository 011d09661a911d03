// Tangled from paper.org, "Solving, with proof".
// Edit it there. Checksum 7eb2a0856060.

#pragma once

#include "isingtc/error.hpp"
#include "isingtc/paper/equation.hpp"
#include "isingtc/paper/estimates.hpp"
#include "isingtc/paper/three_by_three.hpp"
#include "isingtc/paper/two_by_two.hpp"

namespace isingtc::paper {

template <class Real>
LeadingEigenvalues<Real> periodic_bar(int size, const Couplings<Real>& k) {
  if (size == 1) return {2 * cosh(k.z), 2 * sinh(k.z)};
  return size == 2 ? periodic_two_by_two(k) : periodic_three_by_three(k);
}

template <class Real>
Real mismatch(Equation equation, const Couplings<Real>& k) {
  const auto kappa = [&](int size) { return inverse_correlation_length(periodic_bar(size, k)); };
  // clang-format off
  switch (equation) {
    case Equation::scaling: return scaling_mismatch(2, 3, kappa);
    case Equation::chain_and_bar: return scaling_mismatch(1, 2, kappa);
    case Equation::onsager: return onsager_mismatch(k);
    case Equation::improved_mean_field: return improved_mean_field_mismatch(k);
    case Equation::linear_chain: return linear_chain_mismatch(k);
    case Equation::extended_linear_chain: return extended_linear_chain_mismatch(k);
    case Equation::asymptotic: return 1 / k.z - asymptotic_temperature((k.x + k.y) / k.z);
  }
  // clang-format on
  throw ComputationFailed("there is no such equation");
}

}  // namespace isingtc::paper
