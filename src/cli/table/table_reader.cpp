#include "cli/table/table_reader.hpp"

namespace isingtc::cli {
namespace {

/// What a spreadsheet saves for a formula that failed, such as #DIV/0!, only looks like a comment.
bool is_failed_formula(std::string_view cell) {
  const bool is_word = cell.starts_with('#') && cell.find(' ') == cell.npos;
  return is_word && (cell == "#N/A" || cell.ends_with('!') || cell.ends_with('?'));
}

}  // namespace

void Row::refuse(std::string_view place, std::string_view cause) {
  if (!problem.empty() || cause.empty()) return;
  problem = fmt::format("line {}{}{}: {}", line, place.empty() ? "" : ", ", place, cause);
}

/// Drops the next line unless it is a row. `skipped` gathers the comments, which may be ECSV's.
bool TableReader::skip(Cells& skipped) {
  const Line& line = *lines_.ahead(0);
  const Cells cells = row_cells(line.text, layout.delimiter);
  const std::string_view text = trimmed(line.text);
  if (text.empty() ? !line.problem.empty() : text[0] != '#' && layout.fits(cells)) return false;
  const bool has_width = layout.delimiter != ' ' && cells.size() == layout.header.columns.size();
  if (has_width && is_failed_formula(cells[0])) return false;
  if (!text.empty() && (cells.empty() || !is_empty_row(cells))) {
    if (layout.skip_repeat(skipped)) return true;
    const bool is_prose = is_marked(text) || layout.header.count_numbers(cells) == 0;
    if (is_prose) add_units_in_prose(text, layout.remarked_units);
    if (!is_marked(text)) return false;
    if (skipped.size() < 1000) skipped.push_back(line.text);
    ++comments;
  }
  lines_.drop(1);
  return true;
}

Row TableReader::read_record() {
  Record record = lines_.record_at(0, layout.delimiter);
  // One stray quote must not swallow rows. But the end of a row may look like a whole one.
  for (std::size_t i = 1; i < record.end; ++i) {
    if (!layout.fits(row_cells(lines_.ahead(i)->text, layout.delimiter))) continue;
    std::string start = lines_.ahead(0)->text;
    std::erase(start, '"');
    const bool needs_it = row_cells(start, layout.delimiter).size() < record.cells.size();
    if (i + 1 < record.end || !needs_it || !layout.fits(record.cells))
      record = lines_.record_at(0, layout.delimiter, 1);
  }
  Row row{lines_.ahead(0)->number, std::move(record.cells)};
  const auto refuse = [&](std::size_t column, std::string_view cause) {
    if (column > 0) row.refuse(layout.header.place_of(column - 1), cause);
  };
  refuse(record.is_open ? row.cells.size() : 0, "a quote opens here and is never closed");
  for (std::size_t i = 0; i < record.end; ++i) row.refuse("", lines_.ahead(i)->problem);
  refuse(record.stray_column, "text follows the closing quote; write one inside quotes as \"\"");
  add_units_in_prose(record.remark, layout.remarked_units);
  lines_.drop(record.end);
  return row;
}

void TableReader::fit_to_header(Row& row) const {
  Cells& cells = row.cells;
  const std::size_t width = layout.header.columns.size();
  const std::size_t kept = layout.rows_are_wider ? width + 1 : width;
  while (cells.size() > kept && trimmed(cells.back()).empty()) cells.pop_back();
  // A number cannot have slid left out of a column of remarks, so nothing before it is missing.
  const std::size_t count = cells.size(), last = layout.last_numeric;
  if (count > width) {
    std::string hint = layout.delimiter == ' ' ? "does a name with a space need quotes, or " : "";
    if (layout.delimiter == ',') hint = "is a decimal comma unquoted, or ";
    const auto cause = fmt::format("the row has {} cells, but the header only {}; ", count, width);
    row.refuse(layout.header.place_of(width), cause + hint + "is the header a cell short?");
  } else if (count < width && (count <= last || !looks_numeric(cells[last]))) {
    auto cause = fmt::format("the row has only {} of the header's {} cells", count, width);
    cause += ", and which are missing cannot be told";
    if (layout.mark_may_be_column) cause += "; if the header's # is only a comment mark, remove it";
    row.refuse(layout.header.place_of(count), cause);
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
