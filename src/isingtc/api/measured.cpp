#include "isingtc/api/measured.hpp"

#include <fmt/format.h>

#include "isingtc/front_end.hpp"

namespace isingtc {
namespace api {
namespace {

struct Parts {
  std::string value;
  std::string error;
};

std::string without_spaces(std::string_view text) {
  const auto first = text.find_first_not_of(' ');
  if (first == text.npos) return "";
  return std::string(text.substr(first, text.find_last_not_of(' ') + 1 - first));
}

/// "1.5+-0.1", or "(1.5+-0.1)e-3" with an exponent for both.
std::optional<Parts> split_at_sign(std::string_view text) {
  std::string exponent;
  if (const auto close = text.find(')'); text.starts_with('(') && close != text.npos) {
    exponent = without_spaces(text.substr(close + 1));
    if (exponent.find_first_of("0123456789.") == 0) return std::nullopt;
    text = text.substr(1, close - 1);
  }
  for (const std::string_view sign : plus_minus_signs) {
    const auto at = text.find(sign);
    if (at == text.npos) continue;
    return Parts{without_spaces(text.substr(0, at)) + exponent,
                 without_spaces(text.substr(at + sign.size())) + exponent};
  }
  return std::nullopt;
}

/// "1.527(3)e1" or "1.527e1(3)". The bracket counts in the last digits, unless it has a point.
std::optional<Parts> split_at_bracket(std::string_view text) {
  const auto open = text.find('(');
  const auto close = text.find(')');
  if (close == text.npos || open > close) return std::nullopt;
  const std::string before = without_spaces(text.substr(0, open));
  const std::string after = without_spaces(text.substr(close + 1));
  std::string error(text.substr(open + 1, close - open - 1));
  if (error.empty() || error.find_first_not_of("0123456789.") != error.npos ||
      after.find_first_of("0123456789.") == 0) {
    return std::nullopt;
  }
  const auto end = std::min(before.find_first_not_of("0123456789.+-\u2212"), before.size());
  if (const auto point = before.find('.'); point < end && error.find('.') == error.npos) {
    const std::size_t places = end - point - 1;
    error.insert(0, places, '0');
    error.insert(error.size() - places, ".");
  }
  return Parts{before + after, error + before.substr(end) + after};
}

}  // namespace

Measured read_measured(const Number& number, std::string_view name) {
  const std::string& text = number.text();
  std::optional<Parts> parts = split_at_sign(text);
  if (!parts) parts = split_at_bracket(text);
  if (!parts) return {name, numeric::parse_decimal(text, name), 0};
  const std::string error_name = fmt::format("the error of {}", name);
  Measured measured{name, numeric::parse_decimal(parts->value, name),
                    numeric::parse_decimal(parts->error, error_name)};
  if (measured.error < 0) throw InvalidInput(error_name + " cannot be negative");
  return measured;
}

}  // namespace api

Number::Number(double value) : text_(fmt::format("{}", value)) {}

Number::Number(const Number& value, const Number& error) : text_(value.text_ + "+-" + error.text_) {
  if (api::split_at_sign(value.text_) || api::split_at_bracket(value.text_)) {
    throw InvalidInput(fmt::format("'{}' has an error already, and is given another", value.text_));
  }
}

bool has_error(const Number& number, std::string_view name) {
  return api::read_measured(number, name).error != 0;
}

double exact_number(const Number& number, std::string_view name) {
  return numeric::to_double(numeric::parse_decimal(number.text(), name));
}

}  // namespace isingtc
