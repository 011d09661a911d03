// Tangled from paper.org, "The 2 × 2 bar, in closed form".
// Edit it there. Checksum 9a35f50f168d.

#pragma once

#include <bit>
#include <vector>

#include "isingtc/numeric/eigenvalue.hpp"
#include "isingtc/paper/scaling.hpp"

namespace isingtc::paper {

using numeric::Matrix;

/// Equation (6): spin 1 to 4 of the basis vector e_(state + 1).
inline int basis_spin(int state, int site) {
  return (state >> (4 - site) & 1) == 0 ? 1 : -1;
}

/// The bracket of equation (3): minus the energy of a layer and of its bonds to the next.
template <class Real>
Real layer_term(const Couplings<Real>& j, int layer, int next) {
  const auto s = [&](int site) { return basis_spin(layer, site); };
  int along_z = 0;
  for (int site = 1; site <= 4; ++site) along_z += s(site) * basis_spin(next, site);
  return j.x * (s(1) * s(2) + s(3) * s(4)) + j.y * (s(1) * s(4) + s(2) * s(3)) + j.z * along_z;
}

/// Equation (3): the energy of a ring of layers.
inline double hamiltonian(const Couplings<double>& j, const std::vector<int>& layers) {
  double energy = 0;
  for (std::size_t i = 0; i < layers.size(); ++i) {
    energy -= layer_term(j, layers[i], layers[(i + 1) % layers.size()]);
  }
  return energy;
}

/// Equation (4): the 16 x 16 transfer matrix.
template <class Real>
Matrix<Real> transfer_matrix(const Couplings<Real>& k) {
  return Matrix<Real>::NullaryExpr(16, 16, [&](int layer, int next) {
    return exp((layer_term(k, layer, next) + layer_term(k, next, layer)) / 2);
  });
}

/// Bits that name a product of operations, or the operations under which a vector is odd.
enum Operation : unsigned { mirror_x = 1, mirror_y = 2, spin_flip = 4 };

inline int apply_operations(unsigned operations, int state) {
  if ((operations & mirror_x) != 0) state = (state & 0b0101) << 1 | (state & 0b1010) >> 1;
  if ((operations & mirror_y) != 0) {
    state = (state & 1) << 3 | (state & 2) << 1 | (state & 4) >> 1 | (state & 8) >> 3;
  }
  return (operations & spin_flip) != 0 ? 15 - state : state;
}

/// Equation (5) when `odd_under` is 0; otherwise the basis of another block. One vector a column.
template <class Real>
Matrix<Real> symmetry_basis(unsigned odd_under) {
  Matrix<Real> basis(16, 0);
  for (int state = 0; state < 16; ++state) {
    Matrix<Real> sum = Matrix<Real>::Zero(16, 1);
    for (unsigned operations = 0; operations < 8; ++operations) {
      const int sign = std::popcount(operations & odd_under) % 2 == 0 ? 1 : -1;
      sum(apply_operations(operations, state), 0) += sign;
    }
    const bool family_seen_before = sum.topRows(state).squaredNorm() > 0;
    if (family_seen_before || sum.squaredNorm() == 0) continue;
    basis.conservativeResize(16, basis.cols() + 1);
    basis.rightCols(1) = sum.normalized();
  }
  return basis;
}

}  // namespace isingtc::paper
