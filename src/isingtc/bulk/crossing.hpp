#pragma once

#include <array>

#include "isingtc/bulk/ensemble.hpp"

namespace isingtc::bulk {

/// Finite-size scaling compares three sizes of one shape, smallest first.
using Sizes = std::array<int, 3>;
using Coefficients = std::array<double, 3>;

/// At Tc, R(L) = R* + b L^-exponent. These c, with 1 for the largest size, make the sum of c R(L)
/// vanish there whatever R* and b are.
Coefficients cancelling_coefficients(const Sizes& sizes, double exponent);

/// Where the sum of c R(L) vanishes.
struct Crossing {
  double shift;  ///< ln(Tc / reference temperature)
  double error;  ///< its standard error, by a jackknife over the replicas of each box
};

Crossing crossing(const std::array<Ensemble*, 3>& boxes, const Coefficients& coefficients,
                  double reference_temperature);

}  // namespace isingtc::bulk
