// Tangled from paper.org, "Appendix A. The digits, proven".
// Edit it there. Checksum 26023bbd07df.

#include "isingtc/paper/identities.hpp"

#include <map>

#include "isingtc/paper/three_by_three.hpp"
#include "isingtc/paper/two_by_two.hpp"
#include "isingtc/paper/two_by_two_matrix.hpp"

namespace isingtc::paper {

static Couplings<Laurent> symbolic_k() {
  return {Laurent::symbol(0), Laurent::symbol(1), Laurent::symbol(2)};
}

/// `symmetry_basis`, with each +-1/sqrt(n) made exact.
static Matrix<Laurent> exact_basis(unsigned odd_under) {
  const Matrix<double> basis = symmetry_basis<double>(odd_under);
  return Matrix<Laurent>::NullaryExpr(16, basis.cols(), [&](int state, int i) {
    const int sign = int{basis(state, i) > 0} - int{basis(state, i) < 0};
    return sign / sqrt(Laurent(static_cast<int>((basis.col(i).array() != 0).count())));
  });
}

static Matrix<Laurent> times(const Matrix<Laurent>& a, const Matrix<Laurent>& b) {
  Matrix<Laurent> product(a.rows(), b.cols());
  for (int i = 0; i < a.rows(); ++i) {
    for (int j = 0; j < b.cols(); ++j) {
      for (int l = 0; l < a.cols(); ++l) product(i, j) += a(i, l) * b(l, j);
    }
  }
  return product;
}

static Matrix<Laurent> exact_block(const Couplings<Laurent>& k, unsigned odd_under) {
  const Matrix<Laurent> basis = exact_basis(odd_under);
  return times(basis.transpose(), times(transfer_matrix(k), basis));
}

/// Laplace's expansion. The rows and the columns kept are sets of bits.
static Laurent minor_of(const Matrix<Laurent>& a, unsigned rows, unsigned columns) {
  if (rows == 0) return 1;
  Laurent sum;
  for (int j = 0, sign = 1; j < a.cols(); ++j) {
    if ((columns >> j & 1) == 0) continue;
    sum += sign * a(std::countr_zero(rows), j) * minor_of(a, rows & (rows - 1), columns ^ 1U << j);
    sign = -sign;
  }
  return sum;
}

static Laurent minor_sum(const Matrix<Laurent>& a, int order) {
  Laurent sum;
  for (unsigned kept = 0; kept < 1U << a.rows(); ++kept) {
    if (std::popcount(kept) == order) sum += minor_of(a, kept, kept);
  }
  return sum;
}

/// The sums of s s' along x and along y in two periodic layers, and along z between them.
using BondSums = std::array<int, 3>;

template <int Size>
BondSums bond_sums(Pattern a, Pattern b) {
  const auto spin = [](Pattern layer, int x, int y) {
    return (layer >> (x % Size + Size * (y % Size)) & 1) == 0 ? 1 : -1;
  };
  BondSums sums{};
  for (int x = 0; x < Size; ++x) {
    for (int y = 0; y < Size; ++y) {
      sums[0] += spin(a, x, y) * spin(a, x + 1, y) + spin(b, x, y) * spin(b, x + 1, y);
      sums[1] += spin(a, x, y) * spin(a, x, y + 1) + spin(b, x, y) * spin(b, x, y + 1);
      sums[2] += spin(a, x, y) * spin(b, x, y);
    }
  }
  return sums;
}

static Laurent boltzmann_weight(const Couplings<Laurent>& k, const BondSums& sums) {
  return exp((sums[0] * k.x + sums[1] * k.y) / 2 + sums[2] * k.z);
}

static Laurent between_orbits(const Couplings<Laurent>& k, const HalfOrbit& i, const HalfOrbit& j,
                              bool odd) {
  constexpr Pattern flip = 511;
  std::map<BondSums, int> counts;
  for (const Pattern sigma : i) {
    for (const Pattern tau : j) {
      for (const Pattern a : {sigma, sigma ^ flip}) {
        for (const Pattern b : {tau, tau ^ flip}) {
          counts[bond_sums<3>(a, b)] += odd && (a == sigma) != (b == tau) ? -1 : 1;
        }
      }
    }
  }
  Laurent sum;
  for (const auto& [sums, count] : counts) sum += count * boltzmann_weight(k, sums);
  return sum / sqrt(Laurent(orbit_size(i) * orbit_size(j)));
}

static Laurent larger_root(const Laurent& sum, const Laurent& product) {
  return sum / 2 + sqrt(square(sum) / 4 - product);
}

Equalities two_by_two_identity(int equation) {
  const auto k = symbolic_k();
  const Laurent lambda = Laurent::symbol(3);
  const auto five = [&](int n) { return minor_sum(exact_block(k, 0), n); };
  const auto two = [&](int n) { return minor_sum(exact_block(k, spin_flip), n); };
  if (equation == 7) {
    Laurent determinant = 1;  // of lambda minus the block, by Horner's rule
    for (int n = 1; n <= 5; ++n) determinant = determinant * lambda + (n % 2 ? -1 : 1) * five(n);
    return {{secular_polynomial(k, lambda), determinant}};
  }
  if (equation == 8) return {{block_trace(k), five(1)}};
  if (equation == 9) return {{block_minor_sum(k), five(2)}};
  if (equation == 10) return {{pow(middle_eigenvalue(k), 5), five(5)}};
  if (equation == 13) return {{second_eigenvalue(k), larger_root(two(1), two(2))}};

  const Laurent a1 = five(1);
  const Laurent alpha = middle_eigenvalue(k);
  const Laurent r1 = outer_pair_sum(k);
  if (equation == 12) return {{r1, larger_root(a1 - alpha, five(2) - alpha * (a1 + alpha))}};
  // Equation 11: the quintic has the factors that were claimed, and lambda_1 solves the outer one.
  const auto pair = [&](const Laurent& r) { return square(lambda) - r * lambda + square(alpha); };
  return {{secular_polynomial(k, lambda), (lambda - alpha) * pair(r1) * pair(a1 - alpha - r1)},
          {first_eigenvalue(k), larger_root(r1, square(alpha))}};
}

Equalities three_by_three_identity(bool odd) {
  const auto k = symbolic_k();
  const Matrix<Laurent> block = odd ? odd_block(k) : even_block(k);
  const auto orbits = derive_orbits();
  Equalities all;
  for (int i = 0; i < block.rows(); ++i) {
    for (int j = 0; j < block.cols(); ++j) {
      all.push_back({block(i, j), between_orbits(k, orbits[i], orbits[j], odd)});
    }
  }
  return all;
}

Equalities block_identity() {
  const auto k = symbolic_k();
  Equalities all;
  std::map<Eigen::Index, int> of_size;
  for (unsigned odd_under = 0; odd_under < 8; ++odd_under) {
    const Matrix<Laurent> basis = exact_basis(odd_under);
    const Matrix<Laurent> within = times(basis, exact_block(k, odd_under));
    const Matrix<Laurent> image = times(transfer_matrix(k), basis);
    for (int i = 0; i < image.size(); ++i) all.push_back({within(i), image(i)});
    ++of_size[basis.cols()];
  }
  all.insert(all.end(), {{1, of_size[5]}, {4, of_size[2]}, {3, of_size[1]}});
  return all;
}

Equalities doubling_identity() {
  const auto k = symbolic_k();
  const Matrix<Laurent> doubled = transfer_matrix<Laurent>({2 * k.x, 2 * k.y, k.z});
  // The paper numbers the sites round the square, and a pattern row by row.
  const auto by_rows = [](Pattern s) { return (s & 3) | (s & 4) << 1 | (s & 8) >> 1; };
  Equalities all;
  for (int a = 0; a < 16; ++a) {
    for (int b = 0; b < 16; ++b) {
      all.push_back({doubled(a, b), boltzmann_weight(k, bond_sums<2>(by_rows(a), by_rows(b)))});
    }
  }
  return all;
}

/// Kaufman's pairs sum to 2 alpha cosh(gamma_1 +- gamma_3), and his two odd eigenvalues are
/// alpha exp(2 Kx +- gamma_2). Each c_l is cosh gamma_l times sinh 2Kz.
Equalities kaufman_identity() {
  const Couplings<Laurent> k{symbolic_k().x, symbolic_k().x, symbolic_k().z};
  const Laurent s = sinh(2 * k.z);
  const Laurent c2 = cosh(2 * k.x) * cosh(2 * k.z);
  const Laurent c1 = c2 - sinh(2 * k.x) / sqrt(Laurent(2));
  const Laurent c3 = c2 + sinh(2 * k.x) / sqrt(Laurent(2));
  const Laurent alpha = middle_eigenvalue(k);
  const Laurent e = exp(2 * k.x);
  return {{outer_pair_sum(k), larger_root(16 * c1 * c3, 16 * alpha * (c1 * c1 + c3 * c3 - s * s))},
          {second_eigenvalue(k), larger_root(8 * s * e * c2, square(alpha * e))}};
}

}  // namespace isingtc::paper
