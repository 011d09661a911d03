#include "cli/table/decimal_mark.hpp"

namespace isingtc::cli {
namespace {

struct Mark {
  std::size_t at;
  bool could_group_thousands;
};

/// Whether the run could be a whole number from 1,000 to 999,999.
bool could_be_thousands(std::string_view run, std::size_t mark) {
  constexpr std::size_t group = 3;
  const std::size_t digits_after = run.size() - mark - 1;
  return run[0] != '0' && mark > 0 && mark <= group && digits_after == group;
}

/// The point or comma of each run of digits that has just one; 1,5+-0,1 has two such runs.
std::vector<Mark> marks_in(std::string_view cell) {
  constexpr std::string_view numeral = "0123456789.,";
  std::vector<Mark> marks;
  std::size_t first = cell.find_first_of(numeral);
  while (first != cell.npos) {
    const std::size_t end = std::min(cell.find_first_not_of(numeral, first), cell.size());
    const std::string_view run = cell.substr(first, end - first);
    const std::size_t mark = run.find_first_of(".,");
    if (mark != run.npos && mark == run.find_last_of(".,")) {
      const bool has_exponent = cell.find_first_of("eEdD", end) == end;
      marks.push_back({first + mark, !has_exponent && could_be_thousands(run, mark)});
    }
    first = cell.find_first_of(numeral, end);
  }
  return marks;
}

std::string_view name_of_mark(char mark) {
  return mark == '.' ? "point" : "comma";
}

}  // namespace

void DecimalMark::note_used(std::string_view cell) {
  if (!looks_numeric(cell)) return;
  for (const Mark& mark : marks_in(cell)) {
    if (!mark.could_group_thousands) {
      in_used_.insert(cell[mark.at]);
    } else if (cell[mark.at] == usual_ && doubtful_.empty()) {
      doubtful_ = cell;
    }
  }
}

void DecimalMark::note_unused(std::string_view cell) {
  if (!looks_numeric(cell)) return;
  for (const Mark& mark : marks_in(cell)) {
    if (!mark.could_group_thousands) in_unused_.insert(cell[mark.at]);
  }
}

/// Whether a mark that could also group thousands is taken not to.
bool DecimalMark::marks_decimals(char mark) const {
  if (!in_used_.empty()) return in_used_.size() == 1 && in_used_.contains(mark);
  if (in_unused_.size() == 1) return in_unused_.contains(mark);
  return mark == usual_;
}

std::string DecimalMark::with_point(std::string number, std::string_view cell) const {
  for (const Mark& mark : marks_in(number)) {
    const char found = number[mark.at];
    if (declared_ && *declared_ != found) fail("'{}' does not use the mark of --decimal", cell);
    if (!declared_ && mark.could_group_thousands && !marks_decimals(found)) {
      fail(
          "'{}' is ambiguous, since the '{}' could mark decimals or group thousands; if it marks "
          "decimals pass --decimal {}, otherwise remove it",
          cell, found, name_of_mark(found));
    }
    number[mark.at] = '.';
  }
  return number;
}

std::string DecimalMark::warning() const {
  const bool shows_both = in_unused_.size() > 1;
  if (is_settled() || !shows_both || doubtful_.empty()) return "";
  return fmt::format(
      "'{}' is read with a decimal {}, though other columns have both marks; if it groups "
      "thousands, remove it",
      doubtful_, name_of_mark(usual_));
}

}  // namespace isingtc::cli
