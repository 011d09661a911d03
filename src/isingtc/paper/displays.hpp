// Tangled from paper.org, "Appendix H. How the program is checked".
// Edit it there. Checksum b77277c5c5ec.

#pragma once

#include <bitset>
#include <functional>
#include <string>
#include <vector>

#include "isingtc/numeric/couplings.hpp"
#include "isingtc/paper/orbits.hpp"

namespace isingtc::paper {

/// A row of the index of equations.
struct IndexRow {
  std::string tag, function, section, check;
  std::string display, code;         ///< its TeX, and the text of its function
  std::vector<std::string> uses;     ///< the equations whose functions its own calls, at any depth
  std::vector<std::string> helpers;  ///< the other functions that it calls
};
const std::vector<IndexRow>& equation_index();

/// The two sides of a displayed equality, and what the functions give for left minus right.
struct Sides {
  double left, right, difference;
};

struct Sample {
  /// Numbers from 0 to `sample_count` run through all weights and all pairs of layers.
  explicit Sample(int number);

  /// What the tangler has made of the display with this tag. Empty if it is checked by eye.
  [[nodiscard]] std::vector<Sides> displayed(const std::string& tag) const;

  /// Layers and sites count from 1.
  [[nodiscard]] int spin_in(int layer, int site) const;
  [[nodiscard]] std::function<double(int)> kappa() const;

  Couplings<double> j{}, k{};
  double temperature, lambda;
  int orbit_i, orbit_j, weight_s;
  unsigned sigma, tau;  ///< a state of the orbit i, and one of the positive half of j
  int sign_p, sign_p_prime, sign_q;
  std::vector<int> ring;      ///< the states of its layers
  std::vector<double> roots;  ///< for Aitken
};

/// Only the weights have a third index to run through.
inline int sample_count(const std::string& tag) {
  return 18 * 18 * (tag == "weights" ? 5 : 1);
}

/// At how many samples a display differs from its function, or that gives no number.
struct Comparison {
  int samples = 0, differing = 0, undefined = 0;
};
Comparison compare_display(const std::string& tag);

inline constexpr Pattern all_down = 511;

inline const HalfOrbit& half_orbit(int number) {
  static const std::vector<HalfOrbit> orbits = derive_orbits();
  return orbits.at(number - 1);
}

inline Pattern member_of(const HalfOrbit& half, std::size_t choice) {
  return *std::next(half.begin(), static_cast<int>(choice % half.size()));
}

/// All that one state becomes by steps along x and y, mirrors and flips.
inline std::bitset<512> orbit_of(Pattern state, std::bitset<512> found = {}) {
  if (found.test(state)) return found;
  found.set(state);
  for (const Pattern image : {moved(state, 1, 0), moved(state, 0, 1), moved(state, 0, 0, 2, 1),
                              moved(state, 0, 0, 1, 2), state ^ all_down}) {
    found = orbit_of(image, found);
  }
  return found;
}

inline int spin_beside(Pattern state, int site, int dx, int dy) {
  return spin_at(state, site % 3 + dx, site / 3 + dy);
}

inline int count_with_overlap(const HalfOrbit& half, Pattern tau, int wanted) {
  int count = 0;
  for (const Pattern sigma : half) {
    const auto product = [&](int site) {
      return spin_beside(sigma, site, 0, 0) * spin_beside(tau, site, 0, 0);
    };
    int sum = 0;
    for (int site = 0; site < 9; ++site) sum += product(site);
    if (sum == wanted) ++count;
  }
  return count;
}

}  // namespace isingtc::paper
