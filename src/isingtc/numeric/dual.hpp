// Dual numbers: a formula that is written for any number type gives its own derivative when it runs
// on these. This is forward-mode automatic differentiation.

#pragma once

#include <cmath>

namespace isingtc::numeric {

struct Dual {
  double value = 0;
  double slope = 0;

  friend Dual operator-(Dual a) { return {-a.value, -a.slope}; }
  friend Dual operator+(Dual a, Dual b) { return {a.value + b.value, a.slope + b.slope}; }
  friend Dual operator-(Dual a, Dual b) { return {a.value - b.value, a.slope - b.slope}; }
  friend Dual operator*(double a, Dual b) { return {a * b.value, a * b.slope}; }

  friend Dual operator*(Dual a, Dual b) {
    return {a.value * b.value, a.slope * b.value + a.value * b.slope};
  }

  friend Dual operator/(Dual a, Dual b) {
    const double quotient = a.value / b.value;
    return {quotient, (a.slope - quotient * b.slope) / b.value};
  }

  friend Dual log(Dual a) { return {std::log(a.value), a.slope / a.value}; }

  /// One exponential gives both sinh and cosh, and Taylor's series serves where it would cancel.
  friend Dual sinh(Dual a) {
    if (std::abs(a.value) > 0.5) {
      const double half = std::exp(a.value) / 2;
      return {half - 0.25 / half, a.slope * (half + 0.25 / half)};
    }
    double series = 1;
    for (int n = 14; n > 0; n -= 2) series = 1 + series * (a.value * a.value * (1.0 / (n * n + n)));
    const double s = a.value * series;
    return {s, a.slope * std::sqrt(1 + s * s)};
  }

  /// A base of zero must stay zero, since the slope there could be infinite.
  friend Dual pow(Dual base, double exponent) {
    if (base.value == 0) return {};
    const double power = std::pow(base.value, exponent);
    return {power, exponent * power * (base.slope / base.value)};
  }
};

}  // namespace isingtc::numeric
