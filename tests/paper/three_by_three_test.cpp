// Tangled from paper.org, "The 3 × 3 bar, and the paper's appendix".
// Edit it there. Checksum eb3630d66b5c.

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
  REQUIRE(orbits.size() == 18);
  for (const auto& row : published().orbits) {
    if (row[0] == "i") continue;
    const auto derived = row[0] == "n" ? orbit_size : row[0] == "ma" ? bond_sum_x : bond_sum_y;
    for (int i = 0; i < 18; ++i) CHECK(derived(orbits[i]) == std::stoi(row[i + 1]));
  }
}

TEST_CASE("the derived weights are the 171 printed rows") {
  const auto orbits = derive_orbits();
  std::set<std::string> printed;
  for (const auto& row : published().weights) printed.insert(row.begin(), row.end());
  for (int j = 0; j < 18; ++j) {
    for (int i = 0; i <= j; ++i) {
      const Weights g = overlap_weights(orbits[i], orbits[j]);
      CHECK(printed.contains(fmt::format("{},{}) {}", i + 1, j + 1, fmt::join(g, " "))));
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
