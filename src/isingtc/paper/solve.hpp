// Tangled from paper.org, "Appendix H. How the program is checked".
// Edit it there. Checksum 73bf22a1234e.

#pragma once

#include "isingtc/numeric/real.hpp"
#include "isingtc/paper/equation.hpp"

namespace isingtc::paper {

using numeric::from_rational, numeric::ProvenRoot, numeric::Rational;

template <class Real>
Couplings<Real> convert(const Couplings<Rational>& j) {
  return {from_rational<Real>(j.x), from_rational<Real>(j.y), from_rational<Real>(j.z)};
}

/// kTc, for 0 <= Jy <= Jx <= Jz and Jx/Jz >= 1e-100.
ProvenRoot proven_temperature(Equation equation, const Couplings<Rational>& j, int digits);

/// Couplings with Jz = 1 that grow with an unknown, which runs from 0 to `end`.
struct CouplingPath {
  Couplings<Rational> start, direction;
  Rational end;

  template <class Real>
  [[nodiscard]] Couplings<Real> at(const Real& unknown) const {
    const auto [from, step] = std::pair{convert<Real>(start), convert<Real>(direction)};
    return {from.x + unknown * step.x, from.y + unknown * step.y, from.z};
  }
};

/// `scale` times the unknown that gives `tc`. The couplings there must lie in the range above, and
/// between planes `tc` must exceed that at the start by a relative 1e-14.
ProvenRoot proven_coupling(Equation equation, const CouplingPath& path, const Rational& tc,
                           const Rational& scale, int digits);

std::string signature_of(Equation equation);

/// Throws ComputationFailed if the function of this equation has been changed.
void require_unchanged(Equation equation);

/// Every digit is proven. The free energy is that of one spin, over kT.
struct ProvenBar {
  numeric::Digits lambda1, lambda2, log_lambda1, log_lambda2, kappa, free_energy;
};

/// The periodic bar of size 2 or 3.
ProvenBar proven_bar(int size, const Couplings<Rational>& k, int digits);

}  // namespace isingtc::paper
