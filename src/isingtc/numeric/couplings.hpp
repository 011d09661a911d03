#pragma once

namespace isingtc {

/// One number for each lattice direction: the couplings J, or K = J/kT.
template <class Real>
struct Couplings {
  Real x, y, z;
};

/// K = J/kT, with k = 1.
template <class Real>
Couplings<Real> operator/(const Couplings<Real>& j, const Real& temperature) {
  return {j.x / temperature, j.y / temperature, j.z / temperature};
}

}  // namespace isingtc
