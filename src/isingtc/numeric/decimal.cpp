#include "isingtc/numeric/decimal.hpp"

#include <mpfr.h>

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/format.h>

#include "isingtc/error.hpp"

namespace isingtc::numeric {
namespace {

using Integer =
    boost::multiprecision::number<boost::multiprecision::gmp_int, boost::multiprecision::et_off>;

constexpr std::size_t longest_number = 1100;

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

bool take(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

/// Accepts the typographic minus too, since numbers get pasted from papers.
int take_sign(std::string_view& text) {
  if (take(text, "-") || take(text, "\u2212")) return -1;
  take(text, "+");
  return 1;
}

/// Fortran writes D for e, and papers write a power of ten.
bool take_exponent_mark(std::string_view& text) {
  constexpr std::array marks{"e", "E", "d", "D", "\u00d710^", "x10^", "*10^"};
  return !text.empty() && std::ranges::any_of(marks, [&](auto mark) { return take(text, mark); });
}

std::string place_point(const std::string& digits, int exponent) {
  const int count = static_cast<int>(digits.size());
  if (exponent < -5 || exponent >= count) {
    return fmt::format("{}{}{}e{}", digits[0], count > 1 ? "." : "", digits.substr(1), exponent);
  }
  if (exponent < 0) return "0." + std::string(-exponent - 1, '0') + digits;
  if (exponent + 1 == count) return digits;
  return digits.substr(0, exponent + 1) + "." + digits.substr(exponent + 1);
}

}  // namespace

Rational power_of_ten(int exponent) {
  const Rational power(pow(Integer(10), std::abs(exponent)));
  return exponent < 0 ? 1 / power : power;
}

Rational parse_decimal(std::string_view text, std::string_view name) {
  if (text.size() > longest_number) {
    throw InvalidInput(fmt::format("{} is longer than {} characters", name, longest_number));
  }
  std::string_view rest = text;
  const int sign = take_sign(rest);
  std::string digits(take_digits(rest));
  const std::string_view fraction = take(rest, ".") ? take_digits(rest) : "";
  digits += fraction;
  bool well_formed = !digits.empty();
  int exponent = 0;
  if (take_exponent_mark(rest)) {
    const int exponent_sign = take_sign(rest);
    const std::string_view exponent_digits = take_digits(rest);
    well_formed = well_formed && !exponent_digits.empty();
    for (const char digit : exponent_digits) exponent = std::min(10 * exponent + digit - '0', 9999);
    exponent *= exponent_sign;
  }
  if (!well_formed || !rest.empty()) {
    throw InvalidInput(fmt::format(
        "{} must be a finite decimal number, such as 0.25 or 1e-3, not '{}'", name, text));
  }
  digits.erase(0, digits.find_first_not_of('0'));  // a leading zero would mean octal
  if (digits.empty()) return 0;
  const Rational value =
      Rational(Integer(digits)) * power_of_ten(exponent - static_cast<int>(fraction.size()));
  static const Rational largest = power_of_ten(largest_exponent);
  static const Rational smallest = 1 / largest;
  if (value > largest || value < smallest) {
    throw InvalidInput(fmt::format("{0} must be zero or have a magnitude from 1e-{1} to 1e{1}",
                                   name, largest_exponent));
  }
  return sign * value;
}

double to_double(const Rational& value) {
  mpfr_t rounded;
  mpfr_init2(rounded, std::numeric_limits<double>::digits);
  mpfr_set_q(rounded, value.backend().data(), MPFR_RNDN);
  const double result = mpfr_get_d(rounded, MPFR_RNDN);
  mpfr_clear(rounded);
  return result;
}

int decimal_exponent(const Rational& value) {
  const Rational size = abs(value);
  const auto length = [](const Integer& n) {
    return static_cast<int>(mpz_sizeinbase(n.backend().data(), 10));
  };
  int exponent = length(numerator(size)) - length(denominator(size)) + 1;
  while (power_of_ten(exponent) > size) --exponent;
  return exponent;
}

Digits cut(const Rational& value, int count) {
  if (value == 0) return {"0", 0, 0};
  const int exponent = decimal_exponent(value);
  const Rational unit = power_of_ten(exponent - count + 1);
  const Rational units = abs(value) / unit;
  const Integer whole = numerator(units) / denominator(units);
  const Rational low = Rational(whole) * unit;
  return {(value < 0 ? "-" : "") + place_point(whole.str(), exponent), low, low + unit};
}

std::string outward(const Rational& low, const Rational& high, int count) {
  const auto end = [count](const Rational& value, int direction) {
    const Digits digits = cut(value, count);
    return direction * value > 0 ? cut(direction * digits.high, count).text : digits.text;
  };
  return fmt::format("[{}, {}]", end(low, -1), end(high, 1));
}

int digits_held(const Rational& value, const Rational& bound) {
  return std::max(0, decimal_exponent(abs(value) + bound) - decimal_exponent(2 * bound));
}

}  // namespace isingtc::numeric
