#include "isingtc/audit/strict_reading.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "isingtc/audit/printed.hpp"
#include "isingtc/audit/words.hpp"
#include "isingtc/paper/orbits.hpp"

namespace isingtc::audit {
namespace {

using Cells = std::vector<std::string>;

/// One table, row by row. It refuses what is wrong with the place of the row that it is at.
class StrictTable {
 public:
  /// The columns are known by their places, so the heading must be the one expected.
  StrictTable(const char* name, const paper::Table& rows, const std::string& heading)
      : rows_(rows), place_{name, 0} {
    require(!rows.empty() && joined(rows.front(), " | ") == heading,
            "the heading must be " + heading);
  }

  /// Null after the last row.
  const Cells* next_row() {
    if (++place_.row == rows_.size()) return nullptr;
    const Cells& row = rows_[place_.row];
    require(row.size() == rows_.front().size(), "a row has " + std::to_string(row.size()) +
                                                    " cells, and the heading " +
                                                    std::to_string(rows_.front().size()));
    return &row;
  }

  void require(bool holds, const std::string& why) const {
    if (!holds) throw UnreadableRow(place_, why);
  }

  void require_cell(bool holds, const std::string& cell, const std::string& wanted) const {
    require(holds, (cell.empty() ? "an empty cell" : "'" + cell + "'") + " is not " + wanted);
  }

  void require_new(const std::string& name) {
    require(!has(name), "'" + name + "' comes twice");
    names_.push_back(name);
  }

  /// To be called after the last row.
  void require_row(const std::string& name) const {
    if (!has(name)) throw UnreadableRow({place_.table, 0}, "the row '" + name + "' is missing");
  }

 private:
  [[nodiscard]] bool has(const std::string& name) const { return is_among(name, names_); }

  const paper::Table& rows_;
  Place place_;
  Cells names_;
};

bool is_digits(const std::string& text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string::npos;
}

bool is_whole_number(const std::string& text) {
  return is_digits(text.starts_with('-') ? text.substr(1) : text);
}

bool is_decimal(const std::string& text) {
  const Cells parts = split(text, '.');
  return parts.size() <= 2 && std::ranges::all_of(parts, is_digits);
}

bool is_ratio(const std::string& text) {
  return is_decimal(text) && numeric::parse_decimal(text) <= 1;
}

Cells orbit_numbers() {
  Cells numbers;
  for (std::size_t i = 1; i <= paper::derived_appendix().n.size(); ++i) {
    numbers.push_back(std::to_string(i));
  }
  return numbers;
}

bool is_pair_of_orbits(const Cells& pair) {
  static const Cells numbers = orbit_numbers();
  return pair.size() == 2 && is_among(pair[0], numbers) && is_among(pair[1], numbers) &&
         std::stoi(pair[0]) <= std::stoi(pair[1]);
}

void read_table1_cell(const StrictTable& table, const std::string& column,
                      const std::string& cell) {
  if (cell == nothing_published) return;
  const std::string number = without_footnote(cell);
  const std::string mark = cell.substr(number.size());
  if (column == "literature") {
    table.require_cell(cell.empty() || (is_decimal(number) && (mark == "‡" || mark == "§")), cell,
                       "a number with ‡ or §");
  } else if (column == "onsager") {
    table.require_cell(is_decimal(number) && (mark.empty() || mark == "†"), cell,
                       "a number with at most †, or ?");
  } else {
    table.require_cell(is_decimal(cell), cell, "a number, or ?");
  }
}

void read_table1(const paper::Table& rows) {
  StrictTable table("table-1", rows, "Jx/Jz | 0 | onsager | 0.25 | 0.5 | 0.75 | 1 | literature");
  while (const Cells* row = table.next_row()) {
    table.require_cell(is_ratio(row->front()), row->front(), "a Jx/Jz from 0 to 1");
    table.require_new(fmt::format("{}", numeric::to_double(numeric::parse_decimal(row->front()))));
    for (std::size_t i = 1; i < row->size(); ++i) read_table1_cell(table, rows[0][i], row->at(i));
  }
}

void read_table2(const paper::Table& rows) {
  Cells labels{mean_field_label, quoted_method_label};
  for (const paper::EquationRow& row : paper::equations()) {
    if (!row.label.empty()) labels.push_back(row.label);
  }
  StrictTable table("table-2", rows, "Method | 1 | 2 | 3 | 4");
  while (const Cells* row = table.next_row()) {
    const std::string& method = row->front();
    table.require_cell(is_among(method, labels), method,
                       "the label of a method: " + joined(labels, ", "));
    table.require_new(method);
    for (int column = 1; column <= table2_columns; ++column) {
      const std::string& cell = row->at(column);
      if (is_quoted_in_table2(method, column)) {
        table.require_cell(is_decimal(cell), cell, "a number, and no equation could compute one");
      } else {
        table.require_cell(is_decimal(cell) || cell == nothing_published, cell, "a number, or ?");
      }
    }
  }
  for (const std::string& label : labels) table.require_row(label);
}

/// "equation (N)", the id of a table entry, or a number with its source in brackets.
bool is_operand(const std::string& cell) {
  if (cell.starts_with("table1:") || cell.starts_with("table2:")) return true;
  const std::size_t bracket = cell.find(" (");
  if (bracket == std::string::npos || !cell.ends_with(')')) return false;
  return equation_cited_in(cell) != nullptr || is_decimal(cell.substr(0, bracket));
}

void read_percentages(const paper::Table& rows) {
  StrictTable table("percentages", rows, "name | per cent | estimate | Jx/Jz | Jy/Jx | against");
  while (const Cells* row = table.next_row()) {
    table.require_cell(!row->front().empty(), "", "a name");
    table.require_new(row->front());
    table.require_cell(is_decimal(row->at(1)), row->at(1), "a number");
    for (const std::string& cell : {row->at(2), row->at(5)}) {
      table.require_cell(is_operand(cell), cell,
                         "an equation that is solved, a table entry, or a number with its source");
    }
    for (const std::string& cell : {row->at(3), row->at(4)}) {
      table.require_cell(is_ratio(cell), cell, "a ratio from 0 to 1");
    }
  }
}

void read_orbits(const paper::Table& rows) {
  const Cells lists{"n", "ma", "mb"};
  StrictTable table("printed-orbits", rows, "i | " + joined(orbit_numbers(), " | "));
  while (const Cells* row = table.next_row()) {
    table.require_cell(is_among(row->front(), lists), row->front(), "n, ma or mb");
    table.require_new(row->front());
    for (auto cell = row->begin() + 1; cell != row->end(); ++cell) {
      table.require_cell(is_whole_number(*cell), *cell, "a whole number");
    }
  }
  for (const std::string& list : lists) table.require_row(list);
}

void read_weights(const paper::Table& rows) {
  StrictTable table("printed-weights", rows, "i,j) g1 ... g5 | i,j) g1 ... g5 | i,j) g1 ... g5");
  while (const Cells* row = table.next_row()) {
    for (const std::string& cell : *row) {
      const Cells words = split(cell, ' ');
      const std::string pair = cell.substr(0, cell.find(") "));
      const bool has_weights = words.size() == 1 + paper::Weights().size() &&
                               std::all_of(words.begin() + 1, words.end(), is_whole_number);
      table.require_cell(has_weights && is_pair_of_orbits(split(pair, ',')), cell,
                         "a pair of orbits i,j) with i <= j, and five whole numbers");
      table.require_new(pair);
    }
  }
}

void read_examples(const paper::Table& rows) {
  StrictTable table("printed-examples", rows, "block | i | j | c | w1 | w2 | w3 | w4 | w5 | p | q");
  while (const Cells* row = table.next_row()) {
    table.require_cell(is_among(row->front(), {"1", "2"}), row->front(), "block 1 or 2");
    const std::string pair = row->at(1) + "," + row->at(2);
    table.require_cell(is_pair_of_orbits(split(pair, ',')), pair, "a pair of orbits with i <= j");
    table.require_new(pair);
    for (const std::string& cell : *row) {
      table.require_cell(is_whole_number(cell), cell, "a whole number");
    }
  }
}

void read_quoted_in_text(const paper::Table& rows) {
  StrictTable table("quoted-in-text", rows, "Name | Quantity | Value | Error | Jx/Jz");
  while (const Cells* row = table.next_row()) {
    table.require_cell(!row->front().empty(), "", "a name");
    table.require_new(row->front());
    table.require_cell(is_among(row->at(1), {"Kc", "kTc/Jz"}), row->at(1), "Kc or kTc/Jz");
    table.require_cell(is_decimal(row->at(2)), row->at(2), "a number");
    if (row->at(1) == "Kc") {
      table.require_cell(is_decimal(row->at(3)), row->at(3), "a number");
    } else {
      table.require(row->at(3).empty(), "the error of a kTc/Jz would not be used");
    }
    table.require_cell(is_ratio(row->at(4)), row->at(4), "a Jx/Jz from 0 to 1");
  }
}

}  // namespace

void require_readable(const paper::Published& printed) {
  read_table1(printed.table1);
  read_table2(printed.table2);
  read_percentages(printed.percentages);
  read_orbits(printed.orbits);
  read_weights(printed.weights);
  read_examples(printed.examples);
  read_quoted_in_text(printed.quoted_in_text);
}

}  // namespace isingtc::audit
