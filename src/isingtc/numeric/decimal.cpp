#include "isingtc/numeric/decimal.hpp"

#include <mpfr.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <sstream>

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

bool take_any(std::string_view& text, std::initializer_list<std::string_view> prefixes) {
  return std::ranges::any_of(prefixes, [&](auto prefix) { return take(text, prefix); });
}

/// Accepts the typographic minus too, since numbers get pasted from papers.
int take_sign(std::string_view& text) {
  if (take_any(text, {"-", "\u2212"})) return -1;
  take(text, "+");
  return 1;
}

/// All of `text`, with its raised digits and signs brought down; nothing if it has other letters.
std::string lowered(std::string_view text) {
  constexpr std::array raised{"\u2070", "\u00b9", "\u00b2", "\u00b3", "\u2074", "\u2075",
                              "\u2076", "\u2077", "\u2078", "\u2079", "\u207a", "\u207b"};
  std::string plain;
  while (!text.empty()) {
    const auto found = std::ranges::find_if(raised, [&](auto sign) { return take(text, sign); });
    if (found == raised.end()) return "";
    plain += "0123456789+-"[found - raised.begin()];
  }
  return plain;
}

/// The exponent in all that follows a number's digits, or nothing if that is malformed. Fortran
/// writes D for e, and papers write a power of ten.
std::optional<int> exponent_in(std::string_view text) {
  if (text.empty()) return 0;
  std::string plain;
  if (!take_any(text, {"e", "E", "d", "D"})) {
    take_any(text, {" ", "\u00a0", "\u2009"});
    if (!take_any(text, {"\u00d7", "x", "*", "\u00b7", "\u22c5"})) return std::nullopt;
    take_any(text, {" ", "\u00a0", "\u2009"});
    if (!take(text, "10")) return std::nullopt;
    if (!take(text, "^")) text = plain = lowered(text);
  }
  const int sign = take_sign(text);
  const std::string_view digits = take_digits(text);
  if (digits.empty() || !text.empty()) return std::nullopt;
  int exponent = 0;
  for (const char digit : digits) exponent = std::min(10 * exponent + digit - '0', 9999);
  return sign * exponent;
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
  const std::optional<int> exponent = exponent_in(rest);
  if (digits.empty() || !exponent) {
    throw InvalidInput(fmt::format(
        "{} must be a finite decimal number, such as 0.25 or 1e-3, not '{}'", name, text));
  }
  digits.erase(0, digits.find_first_not_of('0'));  // a leading zero would mean octal
  if (digits.empty()) return 0;
  const Rational value =
      Rational(Integer(digits)) * power_of_ten(*exponent - static_cast<int>(fraction.size()));
  static const Rational largest = power_of_ten(largest_exponent);
  static const Rational smallest = 1 / largest;
  if (value > largest || value < smallest) {
    throw InvalidInput(fmt::format("{0} must be zero or have a magnitude from 1e-{1} to 1e{1}",
                                   name, largest_exponent));
  }
  return sign * value;
}

std::optional<double> plain_double(std::string_view text) {
  constexpr std::size_t longest_double = 24;
  if (text.size() > longest_double) return std::nullopt;
  double value = 0;
#ifdef __cpp_lib_to_chars
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  const bool is_read = error == std::errc() && end == text.data() + text.size();
#else  // libc++ before version 20
  std::istringstream stream{std::string(text)};
  stream.imbue(std::locale::classic());
  const bool is_read =
      text.find_first_not_of("0123456789.eE+-") == text.npos && stream >> value && stream.eof();
#endif
  return is_read && std::isfinite(value) ? std::optional(value) : std::nullopt;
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

std::string rounded(double value, int count) {
  std::string digits = fmt::format("{:.{}e}", value, count - 1);
  const std::size_t mark = digits.find('e');
  const int exponent = std::stoi(digits.substr(mark + 1));
  std::erase(digits.erase(mark), '.');
  return place_point(digits, exponent);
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
