#include "isingtc/api/measured.hpp"

#include <cctype>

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

/// "jx", "jy" or "jz" if the text is that, in any letter case.
std::optional<std::string> coupling_named(std::string_view text) {
  if (text.size() != 2 || (text[0] != 'j' && text[0] != 'J')) return std::nullopt;
  const auto axis = static_cast<char>(std::tolower(static_cast<unsigned char>(text[1])));
  return axis >= 'x' && axis <= 'z' ? std::optional(std::string{'j', axis}) : std::nullopt;
}

/// Follows the ties from one argument to that which holds a number.
std::size_t source_of(const Arguments& arguments, std::size_t index) {
  for (std::size_t tie = 0; tie < arguments.size(); ++tie) {
    const Argument& argument = arguments.at(index);
    const auto target = coupling_named(argument.number.text());
    if (!target) return index;
    index = std::ranges::find(arguments, *target, &Argument::name) - arguments.begin();
    if (!is_coupling(argument.name) || index == arguments.size()) {
      throw InvalidInput(
          fmt::format("{} cannot be tied to {}: a tie joins two couplings that are both given",
                      argument.name, *target));
    }
  }
  throw InvalidInput(fmt::format("{} is tied in a circle; give one of the couplings a number",
                                 arguments.at(index).name));
}

}  // namespace

Measured read_input(const Arguments& arguments, std::size_t index) {
  const std::size_t source = source_of(arguments, index);
  Measured input = read_measured(arguments.at(source).number, arguments.at(source).name);
  input.name = arguments.at(index).name;
  input.source = source;
  return input;
}

std::optional<std::array<double, 3>> plain_doubles(const Arguments& arguments) {
  std::array<double, 3> doubles{};
  for (std::size_t i = 0; i < doubles.size(); ++i) {
    const auto plain = numeric::plain_double(arguments.at(source_of(arguments, i)).number.text());
    if (!plain) return std::nullopt;
    doubles.at(i) = *plain;
  }
  return doubles;
}

}  // namespace api

Number::Number(double value) : text_(fmt::format("{}", value)) {}

Number::Number(const Number& value, const Number& error) : text_(value.text_ + "+-" + error.text_) {
  if (api::split_at_sign(value.text_) || api::split_at_bracket(value.text_)) {
    throw InvalidInput(fmt::format("'{}' has an error already, and is given another", value.text_));
  }
  if (api::coupling_named(value.text_)) {
    throw InvalidInput(fmt::format(
        "a coupling that is tied to {} has that one's error, and no other", value.text_));
  }
}

bool has_error(const Number& number, std::string_view name) {
  return api::read_measured(number, name).error != 0;
}

std::array<double, 2> value_and_error(const Number& number, std::string_view name) {
  const api::Measured measured = api::read_measured(number, name);
  return {numeric::to_double(measured.value), numeric::to_double(measured.error)};
}

double exact_number(const Number& number, std::string_view name) {
  return numeric::to_double(numeric::parse_decimal(number.text(), name));
}

}  // namespace isingtc
