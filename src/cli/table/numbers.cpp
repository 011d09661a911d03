#include "cli/table/numbers.hpp"

namespace isingtc::cli {
namespace {

/// As a spreadsheet would read it: with plain minus signs, and e for Fortran's D.
std::string plain_number(std::string_view written, DecimalMark& mark) {
  std::string cell = narrowed(trimmed(written));
  if (!looks_numeric(cell)) return cell;
  if (cell.starts_with('\'')) cell.erase(0, 1);  // as our own output guards -1.5(2)
  cell = replaced(replaced(mark.plain(cell), "\u2212", "-"), "\u2013", "-");
  std::ranges::replace_if(cell, [](char letter) { return letter == 'D' || letter == 'd'; }, 'e');
  return cell;
}

/// An empty cell leaves the geometry open on purpose, but NA stands for a number that is not known.
void require_geometry(Row& row, const Columns& columns) {
  const auto is_given = [&](const Source& source) {
    return !source.role.required && row.numbers[source.role_index].has_value();
  };
  if (std::ranges::any_of(columns.sources, is_given)) return;
  for (const Source& source : columns.sources) {
    const std::string_view cell = trimmed(row.cells[source.value]);
    if (source.role.required || cell.empty()) continue;
    row.refuse(columns.place_of(source.value),
               fmt::format("'{}' says that {} is missing; for chains, leave the cell empty", cell,
                           source.role.name));
  }
}

/// A column that serves for two couplings is one measurement, unless each has its own errors.
void tie_couplings(Row& row, const Columns& columns) {
  for (const Source& tied : columns.sources) {
    for (const Source& leader : columns.sources) {
      const bool follows =
          tied.error == leader.error ? tied.role_index > leader.role_index : !tied.error;
      const bool are_couplings =
          tied.role.kind == Role::Kind::energy && leader.role.kind == Role::Kind::energy;
      const bool are_given = row.numbers[tied.role_index] && row.numbers[leader.role_index];
      if (follows && tied.value == leader.value && are_couplings && are_given) {
        row.numbers[tied.role_index] = leader.role.name;
      }
    }
  }
}

}  // namespace

void read_numbers(Row& row, const Header& header, DecimalMark& mark) {
  const Columns& columns = header.columns;
  row.numbers.resize(header.roles.size());
  // A cell may serve twice, and is judged as it was written.
  std::vector<std::pair<std::size_t, std::string>> plain_cells;
  std::size_t in_hand = 0;
  const auto read_cell = [&](std::size_t column) {
    in_hand = column;
    return plain_cells.emplace_back(column, plain_number(row.cells[column], mark)).second;
  };
  try {
    for (const Source& source : columns.sources) {
      if (!source.role.required && is_absent(row.cells[source.value])) continue;
      Number number = read_cell(source.value);
      if (number.text().empty()) fail("the cell is empty");
      if (source.error && !is_absent(row.cells[*source.error])) {
        const std::string error = read_cell(*source.error);
        if (exact_number(error, "the cell") < 0) fail("an error cannot be negative");
        number = Number(number, error);
      }
      row.numbers[source.role_index] = std::move(number);
    }
  } catch (const InvalidInput& refusal) {
    row.refuse(columns.place_of(in_hand), refusal.what());
    return;
  }
  for (auto& [column, cell] : plain_cells) row.cells[column] = std::move(cell);
  require_geometry(row, columns);
  tie_couplings(row, columns);
}

void refuse_numbers(Row& row, const Columns& columns, std::string_view cause) {
  std::vector<std::size_t> positions;
  for (const Source& source : columns.sources) {
    if (!row.numbers[source.role_index]) continue;
    positions.push_back(source.value + 1);
    try {
      has_error(row.cells[source.value], "the cell");
    } catch (const InvalidInput& refusal) {
      row.refuse(columns.place_of(source.value), refusal.what());
    }
  }
  const auto others = fmt::format("{}", fmt::join(positions.begin(), positions.end() - 1, ", "));
  row.refuse(fmt::format("columns {} and {}", others, positions.back()), cause);
}

}  // namespace isingtc::cli
