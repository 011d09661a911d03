// Tangled from paper.org, "Appendix H. How the program is checked".
// Edit it there. Checksum ba23d4d1c0e5.

#pragma once

#include <array>
#include <numbers>

#include "isingtc/numeric/eigenvalue.hpp"
#include "isingtc/paper/scaling.hpp"

namespace isingtc::paper {

using numeric::largest_eigenvalue, numeric::Matrix;

inline LeadingEigenvalues<double> kaufman_cylinder(int chains, double kx, double kz) {
  const double dual = std::atanh(exp(-2 * kz));
  std::array<double, 2> gamma_sum{2 * (kx - dual), 0};
  for (int l = 1; l < 2 * chains; ++l) {
    const double cosine = std::cos(std::numbers::pi * l / chains);
    gamma_sum[l % 2] +=
        std::acosh(cosh(2 * kx) * cosh(2 * dual) - sinh(2 * kx) * sinh(2 * dual) * cosine);
  }
  const double scale = pow(2 * sinh(2 * kz), chains / 2.0);
  return {scale * exp(gamma_sum[1] / 2), scale * exp(gamma_sum[0] / 2)};
}

inline Matrix<double> full_periodic_matrix(int size, const Couplings<double>& k) {
  const auto spin = [&](int state, int x, int y) {
    return 1 - 2 * (state >> (x % size + size * (y % size)) & 1);
  };
  const int states = 1 << size * size;
  return Matrix<double>::NullaryExpr(states, states, [&](int a, int b) {
    double exponent = 0;
    for (int x = 0; x < size; ++x) {
      for (int y = 0; y < size; ++y) {
        for (const int s : {a, b}) {
          exponent += spin(s, x, y) * (k.x * spin(s, x + 1, y) + k.y * spin(s, x, y + 1)) / 2;
        }
        exponent += k.z * spin(a, x, y) * spin(b, x, y);
      }
    }
    return exp(exponent);
  });
}

}  // namespace isingtc::paper
