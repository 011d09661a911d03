#pragma once

#include <cmath>
#include <random>
#include <vector>

#include "isingtc/numeric/couplings.hpp"

namespace isingtc {

/// Relative agreement, in the numbers' own type. Catch2's Approx would go through double.
template <class Real>
bool agree(const Real& a, const std::type_identity_t<Real>& b, double tolerance) {
  using std::abs;
  return abs(a - b) <= tolerance * abs(b);
}

template <class Real>
Couplings<Real> sample_k() {
  return {Real(17) / 100, Real(6) / 100, Real(45) / 100};
}

/// In no particular order, on both sides of the transition, and the same in every run.
inline std::vector<Couplings<double>> random_couplings(int count, unsigned seed = 1) {
  std::mt19937 generator(seed);
  const auto draw = [&] { return 0.02 + 0.7 * std::ldexp(static_cast<double>(generator()), -32); };
  std::vector<Couplings<double>> all(count);
  for (auto& k : all) k = {draw(), draw(), draw()};
  return all;
}

}  // namespace isingtc
