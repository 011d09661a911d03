#include "isingtc/api/value.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

namespace isingtc::api {

using numeric::cut, numeric::Rational, numeric::to_double;

Value exact_value(const Rational& value, std::optional<int> digits) {
  return {to_double(value), cut(value, digits.value_or(default_digits)).text};
}

Value proven_value(const numeric::ProvenRoot& root) {
  return {to_double(root.approximate), root.digits.text};
}

Approximation Approximation::statistical(double value, double uncertainty) {
  const double error = std::max(uncertainty, 1e-14 * value);  // a double's own limit
  return {value, 3 * error, error};
}

Value estimated_value(const Approximation& estimate, const Rational& scale,
                      std::optional<int> digits, Basis& basis) {
  const bool usable =
      std::isfinite(estimate.value) && estimate.bound < std::abs(estimate.value) / 4;
  if (!usable) throw ComputationFailed("not one digit of the result is reliable");
  Value result;
  if (estimate.uncertainty) result.uncertainty = to_double(Rational(*estimate.uncertainty) * scale);
  if (scale == 0) return result;

  const Rational value = Rational(estimate.value) * scale;
  const Rational bound = Rational(estimate.bound) * abs(scale);
  const int held = numeric::digits_held(value, bound);
  if (digits && *digits > held) {
    const std::string warning = fmt::format(
        "{} digits were asked for, but this result holds only {}", *digits, std::max(held, 1));
    if (std::find(basis.warnings.begin(), basis.warnings.end(), warning) == basis.warnings.end()) {
      basis.warnings.push_back(warning);
    }
  }
  // Cutting the far end of the range gives the digits that the whole range shares, if it does.
  const Rational far_end = value < 0 ? value - bound : value + bound;
  result.decimal = cut(far_end, std::clamp(held, 1, digits.value_or(default_digits))).text;
  result.value = to_double(value);
  return result;
}

}  // namespace isingtc::api
