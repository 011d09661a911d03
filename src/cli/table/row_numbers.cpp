#include "cli/table/row_numbers.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/front_end.hpp"

namespace isingtc::cli {

void prepare_numbers(Row& row, const Header& header, DecimalMark& mark) {
  const auto prepare = [&](std::string& cell) {
    cell = narrowed(trimmed(cell));
    mark.learn_from(cell);
  };
  for (const Column& column : header.columns()) {
    prepare(row.cells[column.value]);
    if (column.error) prepare(row.cells[*column.error]);
  }
}

RowNumbers read_numbers(Row& row, const TableReader& table, const DecimalMark& mark) {
  const Roles& roles = table.header().roles();
  RowNumbers numbers(roles.size());
  const Cells written = row.cells;  // a cell may serve twice, and is judged as it was written
  std::size_t cell = 0;
  const auto read = [&](std::size_t index) {
    cell = index;
    return row.cells[index] = mark.normalise(written[index]);
  };
  try {
    for (const Column& column : table.header().columns()) {
      if (!roles[column.role].required && is_absent(written[column.value])) continue;
      Number number = read(column.value);
      if (number.text().empty()) throw InvalidInput("the cell is empty");
      if (column.error && !is_absent(written[*column.error])) {
        const std::string error = read(*column.error);
        if (exact_number(error, "the cell") < 0) throw InvalidInput("an error cannot be negative");
        number = Number(number, error);
      }
      numbers[column.role] = std::move(number);
    }
  } catch (const InvalidInput& refusal) {
    row.refuse(table.place_of(cell), refusal.what());
  }
  return numbers;
}

void refuse_numbers(Row& row, const RowNumbers& numbers, const TableReader& table,
                    std::string_view cause) {
  std::vector<std::size_t> positions;
  for (const Column& column : table.header().columns()) {
    const std::optional<Number>& number = numbers[column.role];
    if (!number) continue;
    positions.push_back(column.value + 1);
    try {
      has_error(*number, "the cell");
    } catch (const InvalidInput& refusal) {
      row.refuse(table.place_of(column.value), refusal.what());
    }
  }
  row.refuse(fmt::format("columns {} and {}",
                         fmt::join(positions.begin(), positions.end() - 1, ", "), positions.back()),
             cause);
}

}  // namespace isingtc::cli
