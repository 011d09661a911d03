// Tangled from paper.org, "Appendix G. The fitted surface".
// Edit it there. Checksum 8729eb04b383.

#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "isingtc/numeric/couplings.hpp"

namespace isingtc::paper {

using std::log, std::pow, std::sinh;

template <class Real>
struct SurfaceVariables {
  Real delta, w, u;
};

template <class Real>
SurfaceVariables<Real> surface_variables(const Couplings<Real>& k) {
  const Real x = sinh(2 * k.x);
  const Real y = sinh(2 * k.y);
  const Real z = sinh(2 * k.z);
  const Real e1 = x + y + z;
  const Real e2 = x * y + y * z + z * x;
  return {-log(e2), x * z / e2 * (y * e1 / e2), e2 / (e1 * e1)};
}

inline constexpr std::size_t surface_term_count = 14;

template <class Real>
std::array<Real, surface_term_count> surface_terms(const Real& w, const Real& u) {
  const Real a = pow(w, 4.0 / 7);
  const Real a2 = a * a;
  const Real aw = a * w;
  const Real a3 = a2 * a;
  const Real w2 = w * w;
  return {a,  w,      a2,         aw,     aw * u,     a3,         a3 * u,
          w2, w2 * u, aw * u * u, a2 * w, a3 * u * u, a2 * w * u, w2 * u * u};
}

/// The coefficients of all terms, from those that are fitted: c_40, and then c_11,0 and so on.
inline std::vector<double> with_held_coefficients(std::vector<double> fitted) {
  const double c40 = fitted.front();
  fitted.insert(fitted.begin() + 1, {-1, -c40 * c40 / 7});
  return fitted;
}

inline constexpr std::size_t fitted_term_count = surface_term_count - 2;

/// The derivative of the sum of the terms by each coefficient that is fitted.
inline std::array<double, fitted_term_count> by_fitted_coefficients(
    const std::array<double, surface_term_count>& terms, double c40) {
  std::array<double, fitted_term_count> derivatives{terms[0] - 2 * c40 / 7 * terms[2]};
  std::copy(terms.begin() + 3, terms.end(), derivatives.begin() + 1);
  return derivatives;
}

/// Delta less the sum of the terms: positive above Tc, negative below.
template <class Real>
Real surface_mismatch(Real delta, const std::array<Real, surface_term_count>& terms,
                      const std::vector<double>& coefficients) {
  for (std::size_t i = 0; i < coefficients.size(); ++i) delta = delta - coefficients[i] * terms[i];
  return delta;
}

}  // namespace isingtc::paper
