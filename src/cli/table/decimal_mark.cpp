#include "cli/table/decimal_mark.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "isingtc/error.hpp"

namespace isingtc::cli {
namespace {

std::string with_plain_minus(std::string number) {
  for (const std::string_view dash : {"\u2212", "\u2013"}) {
    // One for the sign and one for the exponent.
    for (int i = 0; i < 2; ++i) {
      const auto at = number.find(dash);
      if (at != std::string::npos) number.erase(at + 1, dash.size() - 1)[at] = '-';
    }
  }
  return number;
}

/// The position of the only point or comma, if this looks like a number with one.
std::optional<std::size_t> mark_in(const std::string& number) {
  const auto mark = number.find_first_of(".,");
  if (mark == std::string::npos || mark != number.find_last_of(".,") ||
      number.find_first_not_of("0123456789.,eE+-") != std::string::npos) {
    return std::nullopt;
  }
  return mark;
}

bool could_group_thousands(const std::string& number, std::size_t mark) {
  const auto first = number.find_first_not_of("+-");
  return number[first] != '0' && mark > first && mark - first <= 3 && number.size() == mark + 4 &&
         number.find_first_of("eE") == std::string::npos;
}

}  // namespace

DecimalMark::DecimalMark(std::optional<char> declared, char delimiter)
    : declared_(declared), usual_(delimiter == ';' ? ',' : '.') {}

void DecimalMark::learn_from(const std::string& number) {
  const std::string plain = with_plain_minus(number);
  const auto mark = mark_in(plain);
  if (!mark || could_group_thousands(plain, *mark)) return;
  (plain[*mark] == '.' ? seen_point_ : seen_comma_) = true;
}

std::string DecimalMark::normalise(std::string number) const {
  number = with_plain_minus(std::move(number));
  const auto mark = mark_in(number);
  if (!mark) return number;
  const char found = number[*mark];
  if (declared_ && found != *declared_) {
    throw InvalidInput(
        fmt::format("'{}' does not use the decimal mark given by --decimal", number));
  }
  if (!declared_ && could_group_thousands(number, *mark)) {
    const bool seen_this = found == '.' ? seen_point_ : seen_comma_;
    const bool seen_other = found == '.' ? seen_comma_ : seen_point_;
    if (seen_other || !(seen_this || found == usual_)) {
      throw InvalidInput(fmt::format(
          "'{}' is ambiguous, since the '{}' could mark decimals or group thousands; if it marks "
          "decimals pass --decimal {}, otherwise remove it",
          number, found, found == '.' ? "point" : "comma"));
    }
  }
  number[*mark] = '.';
  return number;
}

}  // namespace isingtc::cli
