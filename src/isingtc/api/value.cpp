#include "isingtc/api/value.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

namespace isingtc::api {
namespace {

using numeric::cut, numeric::Rational, numeric::to_double;

double finite_double(const Rational& value) {
  const double rounded = to_double(value);
  if (std::isinf(rounded)) throw InvalidInput("the result is too large for a double");
  return rounded;
}

int digits_to_print(int held, std::optional<int> digits, Basis& basis) {
  held = std::max(held, 1);
  if (digits && *digits > held) {
    add_warning(basis, fmt::format("{} digits were asked for, but this result holds only {}",
                                   *digits, held));
  }
  return std::min(held, digits.value_or(default_digits));
}

/// To the nearest, with a last digit worth more than twice `bound`, so that the two errors together
/// stay below one unit.
std::string rounded_within(double value, double bound, int most, std::optional<int> digits,
                           Basis& basis) {
  const auto exponent = [](double x) { return std::floor(std::log10(std::abs(x))); };
  const double held = std::min<double>(exponent(value) - exponent(2 * bound), most);
  return numeric::rounded(value, digits_to_print(static_cast<int>(held), digits, basis));
}

int significant_digits(std::string_view decimal) {
  decimal = decimal.substr(0, decimal.find('e'));
  decimal.remove_prefix(std::min(decimal.find_first_of("123456789"), decimal.size()));
  return static_cast<int>(decimal.size() - std::ranges::count(decimal, '.'));
}

}  // namespace

std::string_view name_of(Status status) {
  constexpr std::array names{"proven", "estimated", "reconstructed"};
  return names.at(static_cast<std::size_t>(status));
}

Value exact_value(const Rational& value, std::optional<int> digits) {
  return {finite_double(value), cut(value, digits.value_or(default_digits)).text};
}

int digits_to_prove(std::optional<int> digits) {
  return std::max(digits.value_or(0), default_digits);
}

Value proven_value(const numeric::ProvenRoot& root, std::optional<int> digits) {
  return {finite_double(root.approximate),
          cut(root.digits.value(), digits.value_or(default_digits)).text};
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
  result.value = finite_double(value);
  if (estimate.uncertainty && std::isnormal(result.value)) {
    return statistical_value(result.value, *result.uncertainty, digits, basis);
  }
  // Cutting the far end of the range gives the digits that the whole range shares, if it does.
  const Rational far_end = value < 0 ? value - bound : value + bound;
  const int held = numeric::digits_held(value, bound);
  result.decimal = cut(far_end, digits_to_print(held, digits, basis)).text;
  return result;
}

Value statistical_value(double value, double uncertainty, std::optional<int> digits, Basis& basis) {
  const double bound = Approximation::statistical(value, uncertainty).bound;
  return {value, rounded_within(value, bound, default_digits, digits, basis), uncertainty};
}

void add_input_uncertainty(Value& value, double share, std::optional<int> digits, Basis& basis) {
  const double total = std::hypot(value.uncertainty.value_or(0), share);
  const double bound = Approximation::statistical(value.value, total).bound;
  if (std::isinf(bound)) throw InvalidInput("the uncertainty is too large for a double");
  value.input_uncertainty = share;
  value.uncertainty = total;
  if (value.value == 0) return;
  value.decimal =
      rounded_within(value.value, bound, significant_digits(value.decimal), digits, basis);
}

void note_extrapolated(Basis& basis) {
  basis.description += ", extrapolated";
  add_caveat(basis, "extrapolated");
}

void add_warning(Basis& basis, const std::string& warning) {
  if (std::ranges::count(basis.warnings, warning) == 0) basis.warnings.push_back(warning);
}

void add_caveat(Basis& basis, std::string_view caveat) {
  if (basis.caveat.find(caveat) != std::string::npos) return;
  basis.caveat.append(basis.caveat.empty() ? "" : ", ").append(caveat);
}

}  // namespace isingtc::api
