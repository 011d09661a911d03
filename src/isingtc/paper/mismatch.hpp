// Tangled from paper.org, "Solving, with proof".
// Edit it there. Checksum 355c8581e3a8.

#pragma once

#include "isingtc/paper/equation.hpp"
#include "isingtc/paper/estimates.hpp"
#include "isingtc/paper/three_by_three.hpp"
#include "isingtc/paper/two_by_two.hpp"

namespace isingtc::paper {

template <class Real>
LeadingEigenvalues<Real> periodic_bar(int size, const Couplings<Real>& k) {
  return size == 2 ? periodic_two_by_two(k) : periodic_three_by_three(k);
}

template <class Real>
Real mismatch(Equation equation, const Couplings<Real>& k) {
  if (equation == Equation::onsager) return onsager_mismatch(k);
  if (equation == Equation::improved_mean_field) return improved_mean_field_mismatch(k);
  if (equation == Equation::linear_chain) return linear_chain_mismatch(k);
  if (equation == Equation::extended_linear_chain) return extended_linear_chain_mismatch(k);
  if (equation == Equation::asymptotic) return 1 / k.z - asymptotic_temperature((k.x + k.y) / k.z);
  return scaling_mismatch(
      2, 3, [&](int size) { return inverse_correlation_length(periodic_bar(size, k)); });
}

}  // namespace isingtc::paper
