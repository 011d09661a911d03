#include "cli/table/table_reader.hpp"

#include <algorithm>
#include <cstring>

#include <fmt/format.h>

#include "isingtc/error.hpp"

namespace isingtc::cli {

void Row::refuse(std::string_view place, std::string_view cause) {
  if (!problem.empty()) return;
  problem = fmt::format("line {}{}{}: {}", line, place.empty() ? "" : ", ", place, cause);
}

TableReader::TableReader(std::istream& input, const Roles& roles, const std::string& encoding)
    : lines_(input, encoding), layout_(find_layout(lines_, roles)) {
  // What ECSV declares has gone into the headings.
  if (layout_.above.empty() || !layout_.above[0].starts_with("# %ECSV")) {
    for (const std::string& line : layout_.above) note_units(line);
  }
}

void TableReader::note_units(std::string remark) {
  std::ranges::replace_if(
      remark, [](char c) { return std::strchr("#%!,;:.=|\"'()[]", c) != nullptr; }, ' ');
  for (const std::string& word : row_cells(remark, ' ')) {
    // A single letter is more likely a symbol.
    if ((word.size() > 1 || word == "K") && !unit_in(word).empty())
      remarked_units_.insert(unit_in(word));
  }
}

std::string TableReader::place_of(std::size_t cell) const {
  const Cells& headings = header().headings();
  if (cell >= headings.size() || headings[cell].empty()) return fmt::format("column {}", cell + 1);
  return fmt::format("column {} ({})", cell + 1, headings[cell]);
}

bool TableReader::repeats_header(const Line& line) const {
  Cells cells = heading_cells(line.text, layout_.heading_delimiter);
  if (starts_with_bare_mark(cells) && !layout_.mark_may_be_column) cells.erase(cells.begin());
  const Header again(cells, header().roles());
  if (again.names_the_columns_of(header())) return true;
  if (!again.missing().empty() || are_all_positions(header().roles())) return false;
  // A comment of another width is prose, or else heads rows that will be refused anyway.
  if (is_comment(line.text) && cells.size() != header().headings().size()) return false;
  throw InvalidInput(
      fmt::format("line {} heads a second table, with other columns; give each table its own file",
                  line.number));
}

bool TableReader::skip(const Line& line) {
  const Cells cells = row_cells(line.text, delimiter());
  const bool commented = is_comment(line.text);
  if (!commented && layout_.fits(cells)) return false;
  if (trimmed(line.text).empty()) return line.problem.empty();
  if ((!cells.empty() && is_empty_row(cells)) || repeats_header(line)) return true;
  if (!layout_.units_in(line.text).empty()) {
    throw InvalidInput(
        fmt::format("line {} gives units, which must stand right under the header", line.number));
  }
  if (comment_mark(line.text).empty()) return false;
  ++comments_;
  note_units(line.text);
  return true;
}

Row TableReader::read_record() {
  constexpr std::size_t most_lines_in_a_cell = 100;
  const Line* line = lines_.ahead(0);
  Row row{line->number};
  Splitter splitter(delimiter());
  bool closed = splitter.add(line->text, line->ending);
  const std::size_t open_cell = splitter.cells.size() - 1;
  std::size_t used = 1;
  std::string problem = line->problem;
  while (!closed && used < most_lines_in_a_cell && (line = lines_.ahead(used)) != nullptr) {
    if (layout_.fits(row_cells(line->text, delimiter()))) break;  // a row in its own right
    closed = splitter.add(line->text, line->ending);
    if (problem.empty()) problem = line->problem;
    ++used;
  }
  if (!closed || (used > 1 && splitter.stray_column > 0)) {
    // Only this line is given up, so one stray quote does not swallow the rows below it.
    row.refuse(place_of(open_cell), "a quote opens here and is never closed");
    used = 1;
  }
  if (!problem.empty()) row.refuse("", problem);
  if (splitter.stray_column > 0) {
    row.refuse(place_of(splitter.stray_column - 1),
               "text follows the closing quote; write a quote inside quotes as \"\"");
  }
  lines_.drop(used);
  row.cells = std::move(splitter.cells);
  if (delimiter() == ' ') join_errors(row.cells);
  return row;
}

void TableReader::fit_to_header(Row& row) const {
  Cells& cells = row.cells;
  const std::size_t width = header().headings().size();
  while (cells.size() > width && trimmed(cells.back()).empty()) cells.pop_back();
  // A number cannot have slid left out of a column of remarks, so nothing before it is missing.
  const bool lacks_only_remarks =
      cells.size() > layout_.last_numeric && looks_numeric(cells[layout_.last_numeric]);
  if (cells.size() > width) {
    const char* hint = delimiter() == ','   ? "; is a decimal comma unquoted?"
                       : delimiter() == ' ' ? "; does a name with a space need quotes?"
                                            : "";
    row.refuse(place_of(width), fmt::format("the row has {} cells, but the header only {}{}",
                                            cells.size(), width, hint));
  } else if (cells.size() < width && !lacks_only_remarks) {
    const char* hint =
        layout_.mark_may_be_column ? "; if the header's # is only a comment mark, remove it" : "";
    row.refuse(place_of(cells.size()),
               fmt::format("the row has only {} of the header's {} cells, and which are missing "
                           "cannot be told{}",
                           cells.size(), width, hint));
  }
  cells.resize(width);
}

std::optional<Row> TableReader::next() {
  while (const Line* line = lines_.ahead(0)) {
    if (skip(*line)) {
      lines_.drop(1);
      continue;
    }
    Row row = read_record();
    fit_to_header(row);
    return row;
  }
  return std::nullopt;
}

}  // namespace isingtc::cli
