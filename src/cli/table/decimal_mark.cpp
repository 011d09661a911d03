#include "cli/table/decimal_mark.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include "cli/table/cells.hpp"
#include "isingtc/error.hpp"

namespace isingtc::cli {
namespace {

struct Mark {
  std::size_t at;
  bool could_group_thousands;
};

/// The point or comma of each run of digits that has just one; 1,5+-0,1 has two such runs.
std::vector<Mark> marks_in(std::string_view cell) {
  constexpr std::string_view numeral = "0123456789.,";
  std::vector<Mark> marks;
  for (std::size_t first = 0; (first = cell.find_first_of(numeral, first)) != cell.npos;) {
    const std::string_view run = cell.substr(first, cell.find_first_not_of(numeral, first) - first);
    const std::size_t mark = run.find_first_of(".,");
    const std::size_t end = first + run.size();
    if (mark != run.npos && mark == run.find_last_of(".,")) {
      const bool has_exponent = cell.find_first_of("eEdD", end) == end;
      marks.push_back({first + mark, run[0] != '0' && mark > 0 && mark <= 3 &&
                                         run.size() == mark + 4 && !has_exponent});
    }
    first = end;
  }
  return marks;
}

/// As a spreadsheet would read it: plain minus signs, and e for Fortran's D.
std::string with_plain_signs(std::string number) {
  if (number.starts_with('\'')) number.erase(0, 1);  // as our own output guards -1.5(2)
  for (const std::string_view dash : {"\u2212", "\u2013"}) {
    for (std::size_t at = 0; (at = number.find(dash, at)) != std::string::npos;) {
      number.erase(at + 1, dash.size() - 1)[at] = '-';
    }
  }
  std::ranges::replace_if(number, [](char letter) { return letter == 'D' || letter == 'd'; }, 'e');
  return number;
}

}  // namespace

DecimalMark::DecimalMark(std::optional<char> declared, char delimiter)
    : declared_(declared), usual_(delimiter == ';' ? ',' : '.') {}

void DecimalMark::learn_from(const std::string& number) {
  if (!looks_numeric(number)) return;
  for (const Mark& mark : marks_in(number)) {
    if (!mark.could_group_thousands) (number[mark.at] == '.' ? seen_point_ : seen_comma_) = true;
  }
}

std::string DecimalMark::normalise(const std::string& cell) const {
  if (!looks_numeric(cell)) return cell;
  std::string number = with_plain_signs(cell);
  for (const Mark& mark : marks_in(number)) {
    const char found = std::exchange(number[mark.at], '.');
    if (declared_ && found != *declared_) {
      throw InvalidInput(
          fmt::format("'{}' does not use the decimal mark given by --decimal", cell));
    }
    if (declared_ || !mark.could_group_thousands) continue;
    const bool seen_this = found == '.' ? seen_point_ : seen_comma_;
    const bool seen_other = found == '.' ? seen_comma_ : seen_point_;
    if (seen_other || !(seen_this || found == usual_)) {
      throw InvalidInput(fmt::format(
          "'{}' is ambiguous, since the '{}' could mark decimals or group thousands; if it marks "
          "decimals pass --decimal {}, otherwise remove it",
          cell, found, found == '.' ? "point" : "comma"));
    }
  }
  return number;
}

}  // namespace isingtc::cli
