#include "cli/table/row_numbers.hpp"

namespace isingtc::cli {
namespace {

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
    mark_.note_used(cell);
  }
  if (mark_.is_settled()) return;
  for (std::size_t index = 0; index < row.cells.size(); ++index) {
    if (!layout_.header.is_used(index)) mark_.note_unused(row.cells[index]);
  }
}

/// The number with a decimal point and a plain minus. Throws InvalidInput if it is ambiguous.
std::string NumberReader::normalised(const std::string& cell) const {
  return looks_numeric(cell) ? mark_.with_point(with_plain_signs(cell), cell) : cell;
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
