// Tangled from paper.org, "The 2 × 2 bar, in closed form".
// Edit it there. Checksum b2e4e2a51a96.

#include "isingtc/paper/two_by_two.hpp"

#include <set>

#include "catch.hpp"
#include "isingtc/paper/free_fermion.hpp"
#include "isingtc/paper/two_by_two_matrix.hpp"
#include "paper/oracles.hpp"
#include "support.hpp"

namespace isingtc::paper {

using Precise = numeric::Float<numeric::low_precision>;

template <class Real>
Matrix<Real> block_of_u(const Couplings<Real>& k, unsigned odd_under) {
  const Matrix<Real> basis = symmetry_basis<Real>(odd_under);
  return basis.transpose().lazyProduct(transfer_matrix(k)).eval().lazyProduct(basis);
}

TEST_CASE("the trace of U cubed is the partition function of three layers") {
  CHECK(basis_spin(1, 3) == 1);  // e_2 has only its last spin down
  CHECK(basis_spin(1, 4) == -1);
  const auto k = sample_k<double>();
  double sum = 0;
  for (int all = 0; all < 16 * 16 * 16; ++all) {
    sum += exp(-hamiltonian(k, {all % 16, all / 16 % 16, all / 256}));
  }
  const Matrix<double> u = transfer_matrix(k);
  CHECK(agree((u * u * u).trace(), sum, 1e-13));
}

TEST_CASE("symmetry splits U into blocks of 5, 2, 2, 2, 2, 1, 1 and 1") {
  const Matrix<double> u = transfer_matrix(sample_k<double>());
  std::multiset<Eigen::Index> sizes;
  for (unsigned a = 0; a < 8; ++a) {
    sizes.insert(symmetry_basis<double>(a).cols());
    for (unsigned b = 0; b < a; ++b) {
      CHECK((symmetry_basis<double>(a).transpose() * u * symmetry_basis<double>(b)).norm() < 1e-13);
    }
  }
  CHECK(sizes == std::multiset<Eigen::Index>{5, 2, 2, 2, 2, 1, 1, 1});

  const std::vector<std::vector<int>> psi{
      {1, 16}, {2, 3, 5, 8, 9, 12, 14, 15}, {4, 13}, {6, 11}, {7, 10}};
  for (int i = 0; i < 5; ++i) {
    for (const int e : psi[i]) {
      CHECK(agree(symmetry_basis<double>(0)(e - 1, i), 1 / sqrt(psi[i].size()), 1e-15));
    }
  }
}

TEST_CASE("the quintic is the characteristic polynomial of the block of five") {
  const auto k = sample_k<double>();
  const Matrix<double> block = block_of_u(k, 0);
  const double trace = block.trace();
  CHECK(agree(block_trace(k), trace, 1e-14));
  CHECK(agree(block_minor_sum(k), (trace * trace - block.squaredNorm()) / 2, 1e-13));
  const Eigen::ArrayXd roots = numeric::spectrum(block);
  CHECK(agree(middle_eigenvalue(k), roots(2), 1e-13));
  for (const double lambda : {-3.0, -1.0, 0.0, 2.0, 9.0, 50.0}) {
    CHECK(agree(secular_polynomial(k, lambda), (lambda - roots).prod(), 1e-12));
  }
}

TEST_CASE("the closed forms are the two leading eigenvalues of U") {
  for (const auto& k : random_couplings(50)) {
    const auto all = numeric::spectrum(transfer_matrix(k));
    CHECK(agree(first_eigenvalue(k), all(0), 1e-12));
    CHECK(agree(second_eigenvalue(k), all(1), 1e-12));
    CHECK(agree(outer_pair_sum(k), all(0) + numeric::spectrum(block_of_u(k, 0))(4), 1e-12));
  }
}

TEST_CASE("the closed forms hold to 65 digits") {
  const auto k = sample_k<Precise>();
  CHECK(agree(first_eigenvalue(k), largest_eigenvalue(transfer_matrix(k)), 1e-65));
  CHECK(agree(second_eigenvalue(k), largest_eigenvalue(block_of_u(k, spin_flip)), 1e-65));
}

TEST_CASE("with Jx = Jy the bar is Kaufman's cylinder of four chains") {
  for (const auto& k : random_couplings(20)) {
    const auto cylinder = kaufman_cylinder(4, k.x, k.z);
    CHECK(agree(first_eigenvalue<double>({k.x, k.x, k.z}), cylinder.first, 1e-12));
    CHECK(agree(second_eigenvalue<double>({k.x, k.x, k.z}), cylinder.second, 1e-12));
  }
}

TEST_CASE("doubling the transverse couplings makes the bar periodic") {
  const auto k = sample_k<double>();
  const auto all = numeric::spectrum(full_periodic_matrix(2, k));
  CHECK(agree(periodic_two_by_two(k).first, all(0), 1e-13));
  CHECK(agree(periodic_two_by_two(k).second, all(1), 1e-13));
}

TEST_CASE("the sixteen closed forms are the spectrum of U, block by block") {
  for (const auto& k : random_couplings(50)) {
    std::vector<double> closed = all_eigenvalues(k);
    const double rounding = 1e-11 * closed.front();
    auto next = closed.begin();
    for (unsigned odd_under = 0; odd_under < 8; ++odd_under) {
      const auto block = numeric::spectrum(block_of_u(k, odd_under));
      std::sort(next, next + block.size(), std::greater());
      for (const double lambda : block) CHECK(std::abs(*next++ - lambda) < rounding);
    }
    std::sort(closed.begin(), closed.end(), std::greater());
    const auto full = numeric::spectrum(transfer_matrix(k));
    for (int i = 0; i < 16; ++i) CHECK(std::abs(closed.at(i) - full(i)) < rounding);
  }
}

TEST_CASE("diagonals and a four-spin term keep the quintic reciprocal, but only together") {
  const Matrix<double> u = transfer_matrix(sample_k<double>());
  for (const double diagonal : {0.03, 0.1, 0.15}) {
    const double four_spin = free_fermion_coupling(diagonal);
    CHECK(reciprocal_defect(with_xz_faces(u, diagonal, four_spin)) < 1e-11);
    CHECK(reciprocal_defect(with_xz_faces(u, diagonal, 0)) > 1e-4);
    CHECK(reciprocal_defect(with_xz_faces(u, 0, four_spin)) > 1e-4);
  }
}

TEST_CASE("a spin at the centre of a face meets the free-fermion condition at any strength") {
  for (const double c : {0.01, 0.3, 2.0}) {
    const double d = log(cosh(4 * c)) / 8;
    const double f = free_fermion_coupling(d);
    // The corners add up to 4, 2 or 0; their six pairs then add up to 6, 0 or -2.
    CHECK(agree(exp(6 * d + f) / exp(-2 * d + f), cosh(4 * c), 1e-13));
    CHECK(agree(exp(-f) / exp(-2 * d + f), cosh(2 * c), 1e-13));
  }
}

}  // namespace isingtc::paper
