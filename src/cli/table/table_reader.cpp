#include "cli/table/table_reader.hpp"

#include <fmt/format.h>

namespace isingtc::cli {

void Row::refuse(std::string_view place, std::string_view cause) {
  if (!problem.empty()) return;
  problem = fmt::format("line {}{}{}: {}", line, place.empty() ? "" : ", ", place, cause);
}

/// Drops the next line unless it is a row. `skipped` gathers the comments, which may be ECSV's.
bool TableReader::skip(Cells& skipped) {
  const Line& line = *lines_.ahead(0);
  const Cells cells = row_cells(line.text, layout.delimiter);
  if (!is_comment(line.text) && layout.fits(cells)) return false;
  if (trimmed(line.text).empty() && !line.problem.empty()) return false;
  if (!trimmed(line.text).empty() && (cells.empty() || !is_empty_row(cells))) {
    if (layout.skip_repeat(skipped)) return true;
    const bool is_marked = !comment_mark(line.text).empty();
    if (is_marked || layout.header.count_numbers(cells) == 0) layout.note_units(line.text);
    if (!is_marked) return false;
    if (skipped.size() < 1000) skipped.push_back(line.text);
    ++comments;
  }
  lines_.drop(1);
  return true;
}

Row TableReader::read_record() {
  constexpr std::size_t most_lines_in_a_cell = 100;
  const Line* line = lines_.ahead(0);
  Row row{line->number};
  Splitter splitter(layout.delimiter);
  bool closed = splitter.add(line->text, line->ending);
  const std::size_t open_cell = splitter.cells.size() - 1;
  // A row but for its quote does not swallow the next. Part of a row does take the rest of itself.
  const bool is_whole =
      !closed && open_cell + row_cells(splitter.cells.back() + "x", layout.delimiter).size() >=
                     layout.header.columns.size();
  std::size_t used = 1;
  std::string problem = line->problem;
  while (!closed && used < most_lines_in_a_cell && (line = lines_.ahead(used++)) != nullptr) {
    closed = splitter.add(line->text, line->ending);
    if (layout.fits(row_cells(line->text, layout.delimiter)) &&
        (is_whole || !closed || splitter.cells.size() < layout.header.columns.size())) {
      closed = false;
      break;
    }
    if (problem.empty()) problem = line->problem;
  }
  if (!closed || (used > 1 && splitter.stray_column > 0)) {
    // Only this line is given up, so one stray quote does not swallow the rows below it.
    row.refuse(layout.header.place_of(open_cell), "a quote opens here and is never closed");
    used = 1;
  }
  if (!problem.empty()) row.refuse("", problem);
  if (splitter.stray_column > 0) {
    row.refuse(layout.header.place_of(splitter.stray_column - 1),
               "text follows the closing quote; write a quote inside quotes as \"\"");
  }
  lines_.drop(used);
  layout.note_units(splitter.remark);
  row.cells = std::move(splitter.cells);
  if (layout.delimiter == ' ') rejoin(row.cells);
  return row;
}

void TableReader::fit_to_header(Row& row) const {
  Cells& cells = row.cells;
  const std::size_t width = layout.header.columns.size();
  while (cells.size() > width && !layout.rows_are_wider && trimmed(cells.back()).empty())
    cells.pop_back();
  // A number cannot have slid left out of a column of remarks, so nothing before it is missing.
  const bool lacks_only_remarks =
      cells.size() > layout.last_numeric && looks_numeric(cells[layout.last_numeric]);
  if (cells.size() > width) {
    const char* hint = layout.delimiter == ','   ? "is a decimal comma unquoted, or "
                       : layout.delimiter == ' ' ? "does a name with a space need quotes, or "
                                                 : "";
    row.refuse(
        layout.header.place_of(width),
        fmt::format("the row has {} cells, but the header only {}; {}is the header a cell short?",
                    cells.size(), width, hint));
  } else if (cells.size() < width && !lacks_only_remarks) {
    const char* hint =
        layout.mark_may_be_column ? "; if the header's # is only a comment mark, remove it" : "";
    row.refuse(layout.header.place_of(cells.size()),
               fmt::format("the row has only {} of the header's {} cells, and which are missing "
                           "cannot be told{}",
                           cells.size(), width, hint));
  }
  cells.resize(width);
}

std::optional<Row> TableReader::next() {
  for (Cells skipped; lines_.ahead(0) != nullptr;) {
    if (skip(skipped)) continue;
    Row row = read_record();
    fit_to_header(row);
    return row;
  }
  return std::nullopt;
}

}  // namespace isingtc::cli
