#include "isingtc/api/value.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "isingtc/api/error_text.hpp"
#include "isingtc/api/surface_solver.hpp"

namespace isingtc::api {
namespace {

using numeric::cut, numeric::Rational, numeric::to_double;

double finite_double(const Rational& value) {
  const double rounded = to_double(value);
  if (std::isinf(rounded)) throw InvalidInput("the result is too large for a double");
  return rounded;
}

void warn_of_fewer(int held, int asked, Basis& basis) {
  add_warning(basis,
              fmt::format("{} digits were asked for, but this result holds only {}", asked, held));
}

int digits_to_print(int held, std::optional<int> digits, Basis& basis) {
  held = std::max(held, 1);
  if (digits && *digits > held) warn_of_fewer(held, *digits, basis);
  return std::min(held, digits.value_or(default_digits));
}

void set_errors(Value& value, const Errors& errors) {
  value.uncertainty = errors.standard;
  value.error_below = errors.below;
  value.error_above = errors.above;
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
  const double error = std::max(uncertainty, least_relative_error * value);
  return {value, 3 * error, error};
}

Value estimated_value(const Approximation& estimate, const Rational& scale,
                      std::optional<int> digits, Basis& basis) {
  const bool usable =
      std::isfinite(estimate.value) && estimate.bound < std::abs(estimate.value) / 4;
  if (!usable) throw ComputationFailed("not one digit of the result is reliable");
  Value result;
  const double uncertainty = to_double(Rational(estimate.uncertainty.value_or(0)) * scale);
  if (estimate.uncertainty) set_errors(result, {uncertainty, uncertainty, uncertainty});
  if (scale == 0) return result;

  const Rational value = Rational(estimate.value) * scale;
  const Rational bound = Rational(estimate.bound) * abs(scale);
  result.value = finite_double(value);
  if (uncertainty > 0) return statistical_value(result.value, uncertainty);
  // Cutting the far end of the range gives the digits that the whole range shares, if it does.
  const Rational far_end = value < 0 ? value - bound : value + bound;
  const int held = numeric::digits_held(value, bound);
  result.decimal = cut(far_end, digits_to_print(held, digits, basis)).text;
  return result;
}

Value statistical_value(double value, double uncertainty) {
  Value result{value, rounded_value({value, uncertainty, uncertainty})};
  set_errors(result, {uncertainty, uncertainty, uncertainty});
  return result;
}

void mark_exact(Value& value) {
  set_errors(value, {});
}

void begin_estimate(Basis& basis) {
  basis.status = name_of(Status::estimated);
  basis.warnings.clear();
}

void add_input_errors(Value& value, const Errors& share, double end) {
  const double own = value.uncertainty.value_or(0);
  const Errors total = with_own_error(share, own, value.value, end);
  if (!std::isfinite(total.standard + total.above)) {
    throw InvalidInput("the uncertainty is too large for a double");
  }
  value.input_uncertainty = share.standard;
  set_errors(value, total);
  if (total.below + total.above == 0) return;
  const ErrorBar bar{value.value, total.below, total.above};
  const int known = digits_known(bar);
  if (own == 0 && known > significant_digits(value.decimal)) return;  // the method holds no more
  value.decimal = known <= default_digits ? rounded_value(bar)
                                          : cut(numeric::parse_decimal(value.decimal), known).text;
}

void note_digits(const Value& value, std::optional<int> digits, Basis& basis) {
  if (!digits || value.uncertainty.value_or(0) == 0 || value.value == 0) return;
  const int held = significant_digits(value.decimal);
  if (held < *digits) warn_of_fewer(held, *digits, basis);
  if (held > *digits) {
    add_warning(
        basis,
        fmt::format("a result with an error keeps all the digits that it holds, here {} and not {}",
                    held, *digits));
  }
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
