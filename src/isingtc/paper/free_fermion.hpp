// Tangled from paper.org, "Appendix B. More on the 2 × 2 bar".
// Edit it there. Checksum 97294fd8a64e.

#pragma once

#include <algorithm>

#include "isingtc/paper/two_by_two_matrix.hpp"

namespace isingtc::paper {

inline double free_fermion_coupling(double diagonal) {
  return -log(cosh(4 * diagonal)) / 4;
}

inline Matrix<double> with_xz_faces(const Matrix<double>& u, double diagonal, double four_spin) {
  return Matrix<double>::NullaryExpr(16, 16, [&](int layer, int next) {
    double exponent = 0;
    for (const int site : {1, 3}) {
      const int rising = basis_spin(layer, site) * basis_spin(next, site + 1);
      const int falling = basis_spin(layer, site + 1) * basis_spin(next, site);
      exponent += diagonal * (rising + falling) + four_spin * rising * falling;
    }
    return u(layer, next) * exp(exponent);
  });
}

inline double reciprocal_defect(const Matrix<double>& u) {
  const Matrix<double> basis = symmetry_basis<double>(0);
  const auto root = numeric::spectrum(basis.transpose().lazyProduct(u).eval().lazyProduct(basis));
  return std::max(std::abs(root(0) * root(4) / (root(2) * root(2)) - 1),
                  std::abs(root(1) * root(3) / (root(2) * root(2)) - 1));
}

}  // namespace isingtc::paper
