// Rayleigh-Schroedinger perturbation theory for H = -sum sigma^x - sum J sigma^z sigma^z on an
// L x L torus. A state is the set of spins that point against the field, and a bond flips two.

#pragma once

#include <bit>
#include <cstdint>
#include <unordered_map>
#include <vector>

namespace isingtc {

/// The orders 0 to `order` of the lowest energy with `turned` spins, 0 or 1, above that of J = 0.
/// Each state stands for the sum of its translations, so all those of one spin are the same.
inline std::vector<double> strong_field_energy(int size, double jx, double jy, int turned,
                                               int order) {
  using Wave = std::unordered_map<std::uint64_t, double>;
  const auto bit = [size](int x, int y) {
    return std::uint64_t{1} << (x % size + y % size * size);
  };
  std::vector<std::pair<std::uint64_t, double>> bonds;
  for (int site = 0; site < size * size; ++site) {
    const int x = site % size;
    const int y = site / size;
    bonds.emplace_back(bit(x, y) | bit(x + 1, y), jx);
    bonds.emplace_back(bit(x, y) | bit(x, y + 1), jy);
  }
  std::vector<Wave> waves{{{turned, 1.0}}};
  std::vector<double> energy{2.0 * turned};
  for (int n = 1; n <= order; ++n) {
    Wave sum;
    const auto add = [&](std::uint64_t state, double amplitude) {
      const bool can_return = std::popcount(state) <= turned + 2 * (order - n);
      if (can_return) sum[state] += amplitude;
    };
    for (const auto& [state, amplitude] : waves.back()) {
      for (const auto& [pair, j] : bonds) add(state ^ pair, -j * amplitude);
    }
    for (int k = 1; k < n; ++k) {
      for (const auto& [state, amplitude] : waves[n - k]) add(state, -energy[k] * amplitude);
    }
    energy.push_back(0);
    waves.emplace_back();
    for (const auto& [state, amplitude] : sum) {
      const int excess = std::popcount(state) - turned;
      if (excess == 0) energy.back() += amplitude;
      if (excess != 0) waves.back()[state] = -amplitude / (2 * excess);
    }
  }
  return energy;
}

/// The terms of the gap, in units of the field.
inline std::vector<double> strong_field_gap(int size, double jx, double jy, int order) {
  std::vector<double> gap = strong_field_energy(size, jx, jy, 1, order);
  const std::vector<double> ground = strong_field_energy(size, jx, jy, 0, order);
  for (int n = 0; n <= order; ++n) gap[n] -= ground[n];
  return gap;
}

}  // namespace isingtc
