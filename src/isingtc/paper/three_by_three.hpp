// Tangled from paper.org, "The 3 × 3 bar, and the paper's appendix".
// Edit it there. Checksum 3b31757bba1f.

#pragma once

#include "isingtc/numeric/eigenvalue.hpp"
#include "isingtc/paper/orbits.hpp"
#include "isingtc/paper/scaling.hpp"

namespace isingtc::paper {

using numeric::largest_eigenvalue, numeric::Matrix;

/// What (A1) and (A2) share. `term(g, s)` is one term of the sum, with s counted from 0.
template <class Real, class Term>
Matrix<Real> orbit_block(const Couplings<Real>& k, const Term& term) {
  const Appendix& a = derived_appendix();
  std::array<Real, 18> from_i;
  std::array<Real, 18> from_j;
  Matrix<Real> block(18, 18);
  for (int j = 0; j < 18; ++j) {
    from_i[j] = exp((a.ma[j] * k.x + a.mb[j] * k.y) / 2) / sqrt(Real(a.n[j]));
    from_j[j] = 2 * a.n[j] * from_i[j];
    for (int i = 0; i <= j; ++i) {
      Real sum = 0;
      for (int s = 0; s < 5; ++s) {
        if (a.g[i][j][s] != 0) sum += term(a.g[i][j][s], s);
      }
      block(i, j) = block(j, i) = from_i[i] * sum * from_j[j];
    }
  }
  return block;
}

/// Equation (A1).
template <class Real>
Matrix<Real> even_block(const Couplings<Real>& k) {
  const std::array c{cosh(k.z), cosh(3 * k.z), cosh(5 * k.z), cosh(7 * k.z), cosh(9 * k.z)};
  return orbit_block(k, [&](int g, int s) { return std::abs(g) * c[s]; });
}

/// Equation (A2).
template <class Real>
Matrix<Real> odd_block(const Couplings<Real>& k) {
  const std::array h{sinh(k.z), sinh(3 * k.z), sinh(5 * k.z), sinh(7 * k.z), sinh(9 * k.z)};
  return orbit_block(k, [&](int g, int s) { return g * h[s]; });
}

template <class Real>
LeadingEigenvalues<Real> periodic_three_by_three(const Couplings<Real>& k) {
  return {largest_eigenvalue(even_block(k)), largest_eigenvalue(odd_block(k))};
}

}  // namespace isingtc::paper
