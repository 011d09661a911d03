// Tangled from paper.org, "Appendix H. How the program is checked".
// Edit it there. Checksum bccb4b6ce5c3.

#include <algorithm>
#include <array>
#include <stdexcept>

#include "isingtc/paper/displays.hpp"
#include "isingtc/paper/two_by_two_matrix.hpp"

namespace isingtc::paper {

Sample::Sample(int number)
    : temperature(std::array{1.9, 1.3, 2.9, 0.85, 2.3}.at(number % 5)),
      lambda(number % 7 - 2.6),
      orbit_i(number % 18 + 1),
      orbit_j(number / 18 % 18 + 1),
      weight_s(number % 5 + 1),
      sigma(member_of(half_orbit(orbit_i), number / 36) ^ (orbit_j % 2 == 0 ? all_down : 0)),
      tau(member_of(half_orbit(orbit_j), number)),
      sign_p(1 - number % 2 * 2),
      sign_p_prime(1 - number / 2 % 2 * 2),
      sign_q(1 - number / 4 % 2 * 2),
      ring{number % 16, number / 16 % 16, number % 13, number % 11, number % 7 + 9},
      roots{temperature + 3, temperature + 1, temperature} {
  const std::array<Couplings<double>, 5> sets{{{0.29, 0.11, 1.3},
                                               {0.17, 0.06, 0.9},
                                               {0.43, 0.19, 2.1},
                                               {0.05, 0.13, 0.7},
                                               {0.31, 0.02, 1.7}}};
  j = sets.at(number % 5);
  k = j / temperature;
}

int Sample::spin_in(int layer, int site) const {
  if (layer < 0 || site < 1 || site > 4) throw std::out_of_range("there is no such spin");
  return basis_spin(ring[(layer + ring.size() - 1) % ring.size()], site);
}

std::function<double(int)> Sample::kappa() const {
  // Equation (1) holds for any kappa(L), and a chain of L^2 rigid spins is quick to solve.
  return [this](int size) { return -log(tanh(size * size * k.y)); };
}

static bool differ(const Sides& sides) {
  constexpr double tolerance = 1e-9;
  const double size = std::max({std::abs(sides.left), std::abs(sides.right), 1.0});
  const double miss = std::abs(sides.left - sides.right - sides.difference);
  return !std::isfinite(miss) || miss > tolerance * size;
}

static bool is_undefined(const Sides& sides) {
  return std::isnan(sides.difference) || (std::isnan(sides.left) && std::isnan(sides.right));
}

Comparison compare_display(const std::string& tag) {
  Comparison comparison;
  for (int number = 0; number < sample_count(tag); ++number) {
    try {
      const std::vector<Sides> all = Sample(number).displayed(tag);
      if (all.empty()) return {};
      if (std::any_of(all.begin(), all.end(), is_undefined)) {
        ++comparison.undefined;
      } else if (std::any_of(all.begin(), all.end(), differ)) {
        ++comparison.differing;
      }
    } catch (const std::out_of_range&) {
      ++comparison.differing;  // an index runs past its list
    }
    ++comparison.samples;
  }
  return comparison;
}

}  // namespace isingtc::paper
