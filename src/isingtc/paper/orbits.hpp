// Tangled from paper.org, "The 3 × 3 bar, and the paper's appendix".
// Edit it there. Checksum 84777723642b.

#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>
#include <set>
#include <vector>

namespace isingtc::paper {

/// Bit x + 3y is set where the spin is down.
using Pattern = unsigned;

/// The states of an orbit that have positive magnetisation.
using HalfOrbit = std::set<Pattern>;

inline int spin_at(Pattern pattern, int x, int y) {
  return (pattern >> (x % 3 + 3 * (y % 3)) & 1) == 0 ? 1 : -1;
}

/// The sum of s s' over the nine sites. The overlap with pattern 0 is the magnetisation.
inline int overlap(Pattern a, Pattern b) {
  return 9 - 2 * std::popcount(a ^ b);
}

/// Reads the pattern from (dx, dy) on, in steps of 1 or, for a mirror image, of 2 = -1 mod 3.
inline Pattern moved(Pattern pattern, int dx, int dy, int step_x = 1, int step_y = 1) {
  Pattern image = 0;
  for (int site = 0; site < 9; ++site) {
    const int spin = spin_at(pattern, dx + step_x * (site % 3), dy + step_y * (site / 3));
    if (spin < 0) image |= 1U << site;
  }
  return image;
}

/// Equation (A3): n.
inline int orbit_size(const HalfOrbit& half) {
  return 2 * static_cast<int>(half.size());
}

/// Equation (A4): m^a.
inline int bond_sum_x(const HalfOrbit& half) {
  return overlap(*half.begin(), moved(*half.begin(), 1, 0));
}

/// Equation (A5): m^b.
inline int bond_sum_y(const HalfOrbit& half) {
  return overlap(*half.begin(), moved(*half.begin(), 0, 1));
}

inline std::vector<HalfOrbit> derive_orbits() {
  std::set<HalfOrbit> found;
  for (Pattern pattern = 0; pattern < 512; ++pattern) {
    if (overlap(pattern, 0) < 0) continue;
    HalfOrbit half;
    for (int move = 0; move < 36; ++move) {
      half.insert(moved(pattern, move % 3, move / 3 % 3, 1 + move / 9 % 2, 1 + move / 18));
    }
    found.insert(half);
  }
  std::vector<HalfOrbit> orbits(found.begin(), found.end());
  const auto rank = [](const HalfOrbit& half) {
    return std::array{orbit_size(half), -overlap(*half.begin(), 0),
                      -bond_sum_x(half) - bond_sum_y(half), -bond_sum_x(half)};
  };
  std::sort(orbits.begin(), orbits.end(), [&](auto& a, auto& b) { return rank(a) < rank(b); });
  return orbits;
}

using Weights = std::array<int, 5>;

/// Equation (weights): g_1 to g_5 for the orbits i and j.
inline Weights overlap_weights(const HalfOrbit& i, const HalfOrbit& j) {
  Weights g{};
  for (const Pattern sigma : i) {
    const int q = overlap(sigma, *j.begin());
    g.at(std::abs(q) / 2) += q > 0 ? 1 : -1;
  }
  return g;
}

/// The appendix as derived here. The tables are computed from this, never from the printed copy.
struct Appendix {
  std::vector<int> n, ma, mb;
  std::vector<std::vector<Weights>> g;
};

inline const Appendix& derived_appendix() {
  static const Appendix appendix = [] {
    Appendix a;
    const auto orbits = derive_orbits();
    for (const HalfOrbit& i : orbits) {
      a.n.push_back(orbit_size(i));
      a.ma.push_back(bond_sum_x(i));
      a.mb.push_back(bond_sum_y(i));
      a.g.emplace_back();
      for (const HalfOrbit& j : orbits) a.g.back().push_back(overlap_weights(i, j));
    }
    return a;
  }();
  return appendix;
}

}  // namespace isingtc::paper
