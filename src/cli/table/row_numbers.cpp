#include "cli/table/row_numbers.hpp"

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

/// As a spreadsheet would read it: plain minus signs, and e for Fortran's D.
std::string with_plain_signs(std::string number) {
  if (number.starts_with('\'')) number.erase(0, 1);  // as our own output guards -1.5(2)
  for (const std::string_view dash : {"\u2212", "\u2013"}) {
    for (std::size_t at = number.find(dash); at != number.npos; at = number.find(dash, at)) {
      number[at] = '-';
      number.erase(at + 1, dash.size() - 1);
    }
  }
  std::ranges::replace_if(number, [](char letter) { return letter == 'D' || letter == 'd'; }, 'e');
  return number;
}

}  // namespace

void NumberReader::prepare(Row& row) {
  for (const std::size_t index : layout_.header.read) {
    std::string& cell = row.cells[index];
    cell = narrowed(trimmed(cell));
    if (!looks_numeric(cell)) continue;
    for (const Mark& mark : marks_in(cell)) {
      if (!mark.could_group_thousands) seen_.insert(cell[mark.at]);
    }
  }
}

/// Whether a mark that could also group thousands is known not to.
bool NumberReader::is_decimal_mark(char mark) const {
  if (!seen_.empty()) return seen_.size() == 1 && seen_.contains(mark);
  const char usual = layout_.delimiter == ';' ? ',' : '.';
  return mark == usual;
}

/// The number with a decimal point and a plain minus. Throws InvalidInput if it is ambiguous.
std::string NumberReader::normalised(const std::string& cell) const {
  if (!looks_numeric(cell)) return cell;
  std::string number = with_plain_signs(cell);
  for (const Mark& mark : marks_in(number)) {
    const char found = number[mark.at];
    if (declared_ && *declared_ != found) fail("'{}' does not use the mark of --decimal", cell);
    if (!declared_ && mark.could_group_thousands && !is_decimal_mark(found)) {
      fail(
          "'{}' is ambiguous, since the '{}' could mark decimals or group thousands; if it marks "
          "decimals pass --decimal {}, otherwise remove it",
          cell, found, found == '.' ? "point" : "comma");
    }
    number[mark.at] = '.';
  }
  return number;
}

RowNumbers NumberReader::read(Row& row) const {
  RowNumbers numbers(layout_.roles.size());
  const Cells written = row.cells;  // a cell may serve twice, and is judged as it was written
  std::size_t blamed = 0;           // the cell in hand
  const auto read_cell = [&](std::size_t index) {
    blamed = index;
    row.cells[index] = normalised(written[index]);
    return row.cells[index];
  };
  try {
    for (const std::size_t mask : layout_.header.masks) {
      blamed = mask;
      if (!is_among(written[mask], "False false FALSE 0")) fail("it is masked");
    }
    for (const Use& use : layout_.header.uses) {
      if (!use.required && is_absent(written[use.value])) continue;
      Number number = read_cell(use.value);
      if (number.text().empty()) fail("the cell is empty");
      if (use.error && !is_absent(written[*use.error])) {
        const std::string error = read_cell(*use.error);
        if (exact_number(error, "the cell") < 0) fail("an error cannot be negative");
        number = Number(number, error);
      }
      numbers[use.role] = std::move(number);
    }
  } catch (const InvalidInput& refusal) {
    row.refuse(layout_.header.place_of(blamed), refusal.what());
  }
  return numbers;
}

void NumberReader::refuse(Row& row, const RowNumbers& numbers, std::string_view cause) const {
  std::vector<std::size_t> positions;
  for (const Use& use : layout_.header.uses) {
    const std::optional<Number>& number = numbers[use.role];
    if (!number) continue;
    positions.push_back(use.value + 1);
    try {
      has_error(*number, "the cell");
    } catch (const InvalidInput& refusal) {
      row.refuse(layout_.header.place_of(use.value), refusal.what());
    }
  }
  const auto others = fmt::format("{}", fmt::join(positions.begin(), positions.end() - 1, ", "));
  row.refuse(fmt::format("columns {} and {}", others, positions.back()), cause);
}

}  // namespace isingtc::cli
