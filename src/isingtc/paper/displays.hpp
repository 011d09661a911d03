// Tangled from paper.org, "Appendix H. The program".
// Edit it there. Checksum 4c370ea78f25.

#pragma once

#include <functional>
#include <string>
#include <vector>

#include "isingtc/numeric/couplings.hpp"

namespace isingtc::paper {

/// A row of the index of equations.
struct IndexRow {
  std::string tag, function, section, check;
  std::vector<std::string> uses;     ///< the equations whose functions its own calls, at any depth
  std::vector<std::string> helpers;  ///< the other functions that it calls
};
const std::vector<IndexRow>& equation_index();

/// The two sides of a displayed equality, and what the functions give for left minus right.
struct Sides {
  double left, right, difference;
};

struct Sample {
  /// Numbers from 0 to `sample_count` run through all pairs of orbits and all pairs of layers.
  explicit Sample(int number);

  /// What the tangler has made of the display with this tag. Empty if it is checked by eye.
  [[nodiscard]] std::vector<Sides> displayed(const std::string& tag) const;

  /// Layers and sites count from 1.
  [[nodiscard]] int spin_in(int layer, int site) const;
  [[nodiscard]] std::function<double(int)> kappa() const;

  Couplings<double> j{}, k{};
  double temperature, lambda;
  int orbit_i, orbit_j;
  int sign_p, sign_p_prime, sign_q;
  std::vector<int> ring;      ///< the states of its layers
  std::vector<double> roots;  ///< for Aitken
};
inline constexpr int sample_count = 18 * 18;

/// At how many samples a display differs from its function, or that gives no number.
struct Comparison {
  int samples = 0, differing = 0, undefined = 0;
};
Comparison compare_display(const std::string& tag);

}  // namespace isingtc::paper
