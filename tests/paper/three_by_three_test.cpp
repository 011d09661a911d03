// Tangled from paper.org, "The 3 × 3 bar, and the paper's appendix".
// Edit it there. Checksum 57b4645c69a3.

#include "isingtc/paper/three_by_three.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "catch.hpp"
#include "isingtc/paper/published.hpp"
#include "paper/oracles.hpp"
#include "support.hpp"

namespace isingtc::paper {

TEST_CASE("the derived orbits are the printed ones") {
  const auto orbits = derive_orbits();
  const Table printed = published().orbits;
  REQUIRE(orbits.size() == 18);
  for (int i = 0; i < 18; ++i) {
    CHECK(orbit_size(orbits[i]) == std::stoi(printed[1][i + 1]));
    CHECK(bond_sum_x(orbits[i]) == std::stoi(printed[2][i + 1]));
    CHECK(bond_sum_y(orbits[i]) == std::stoi(printed[3][i + 1]));
  }
}

TEST_CASE("the derived weights are the 171 printed rows") {
  const auto orbits = derive_orbits();
  const Table printed = published().weights;
  int row = 0;
  for (int j = 0; j < 18; ++j) {
    for (int i = 0; i <= j; ++i, ++row) {
      const Weights g = overlap_weights(orbits[i], orbits[j]);
      CHECK(fmt::format("{},{}) {}", i + 1, j + 1, fmt::join(g, " ")) ==
            printed.at(1 + row / 3).at(row % 3));
    }
  }
}

TEST_CASE("the two blocks hold the leading eigenvalues of all 512") {
  for (const auto& k : random_couplings(4)) {
    const auto all = numeric::spectrum(full_periodic_matrix(3, k));
    CHECK(agree(largest_eigenvalue(even_block(k)), all(0), 1e-12));
    CHECK(agree(largest_eigenvalue(odd_block(k)), all(1), 1e-12));
  }
}

TEST_CASE("the three worked examples are elements of the blocks") {
  const auto k = sample_k<double>();
  const Table printed = published().examples;
  for (int row = 1; row <= 3; ++row) {
    const auto cell = [&](int column) { return std::stoi(printed[row][column]); };
    const bool even = cell(0) == 1;
    double sum = 0;
    for (int s = 1; s <= 5; ++s) {
      sum += cell(3 + s) * (even ? cosh((2 * s - 1) * k.z) : sinh((2 * s - 1) * k.z));
    }
    CHECK(agree((even ? even_block(k) : odd_block(k))(cell(1) - 1, cell(2) - 1),
                2 * sqrt(cell(3)) * sum * exp(cell(9) * k.x + cell(10) * k.y), 1e-13));
  }
}

}  // namespace isingtc::paper
