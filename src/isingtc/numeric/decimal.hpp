#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <boost/multiprecision/gmp.hpp>

namespace isingtc::numeric {

using Rational = boost::multiprecision::number<boost::multiprecision::gmp_rational,
                                               boost::multiprecision::et_off>;

/// Bounds the decimal exponent of input both ways, so that a double holds it at full precision.
inline constexpr int largest_exponent = 300;

Rational power_of_ten(int exponent);

/// Reads text such as "-1.5e-22" exactly. Throws InvalidInput, quoting `name`, unless it is zero or
/// has a magnitude from 1e-300 to 1e300.
Rational parse_decimal(std::string_view text, std::string_view name = "the number");

/// The double nearest to a plain decimal such as "-1.5e-3", quickly. Nothing for any other text.
std::optional<double> plain_double(std::string_view text);

/// The double nearest to `value`.
double to_double(const Rational& value);

/// floor(log10 |value|), for a value other than zero.
int decimal_exponent(const Rational& value);

/// The leading digits of a number, whose magnitude lies in [low, high).
struct Digits {
  std::string text;
  Rational low;
  Rational high;

  /// The number that `text` spells.
  [[nodiscard]] Rational value() const { return text.starts_with('-') ? -low : low; }
};

/// Cuts `value` after `count` significant digits.
Digits cut(const Rational& value, int count);

/// Rounds a positive `value` to `count` significant digits, and writes it as `cut` would.
std::string rounded(double value, int count);

/// A root, with the evidence for its digits.
struct ProvenRoot {
  Digits digits;         ///< the root lies between low and high
  Rational approximate;  ///< the root to many more digits, unproven
  std::string at_low;    ///< enclosures of the function at both ends; their signs differ
  std::string at_high;
};

/// "[a, b]", with each end moved outward to `count` significant digits.
std::string outward(const Rational& low, const Rational& high, int count);

/// How many significant digits of `value` are right to one unit in the last, if it may be off by
/// `bound` either way. Zero if not even the first is.
int digits_held(const Rational& value, const Rational& bound);

}  // namespace isingtc::numeric
