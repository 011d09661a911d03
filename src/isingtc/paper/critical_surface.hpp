// Tangled from paper.org, "Appendix G. The fitted surface".
// Edit it there. Checksum 8726efc9ac88.

#pragma once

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
  return {a,         w,         a * a,     w * u,     a * a * u,     a * w,     w * w,
          a * w * u, w * u * u, a * w * w, w * w * u, a * w * u * u, w * w * w, w * u * u * u};
}

/// Delta less the sum of the terms: positive above Tc, negative below.
template <class Real>
Real surface_mismatch(Real delta, const std::array<Real, surface_term_count>& terms,
                      const std::vector<double>& coefficients) {
  for (std::size_t i = 0; i < coefficients.size(); ++i) delta = delta - coefficients[i] * terms[i];
  return delta;
}

}  // namespace isingtc::paper
