#include "cli/table/table_reader.hpp"

#include "cli/table/header_search.hpp"

namespace isingtc::cli {
namespace {

/// What a spreadsheet saves for a formula that failed, such as #DIV/0!, only looks like a comment.
bool is_failed_formula(std::string_view cell) {
  const bool is_word = cell.starts_with('#') && cell.find(' ') == cell.npos;
  return is_word && (cell == "#N/A" || cell.ends_with('!') || cell.ends_with('?'));
}

/// As "#1" is. After a lone mark, or a mark and a space, a row has been put aside on purpose.
bool is_label_with_mark(std::string_view cell) {
  cell = trimmed(cell);
  return cell != "#" && !cell.starts_with("# ");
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
  if (is_surely_a_row(line, cells)) return false;
  const std::string_view text = trimmed(line.text);
  if (text.empty() || (!cells.empty() && is_empty_row(cells))) {
    lines_.drop(1);
    return true;
  }
  if (layout.skip_repeat(skipped)) return true;

  const bool is_comment = is_marked(text);
  const bool is_prose = is_comment || layout.header.count_numbers(cells) == 0;
  if (is_prose) add_units_in_prose(text, layout.remarked_units);
  if (!is_comment) return false;
  if (skipped.size() < longest_title) skipped.push_back(line.text);
  ++comments;
  if (layout.fits(cells) && is_label_with_mark(cells[0])) ++comments_like_rows;
  lines_.drop(1);
  return true;
}

/// A line that could not be read counts as a row, so that it is reported.
bool TableReader::is_surely_a_row(const Line& line, const Cells& cells) const {
  const std::string_view text = trimmed(line.text);
  if (text.empty()) return !line.problem.empty();
  if (!text.starts_with('#') && layout.fits(cells)) return true;
  const bool has_width = layout.delimiter != ' ' && cells.size() == layout.header.columns.size();
  return has_width && is_failed_formula(cells[0]);
}

Row TableReader::read_record() {
  Record record = lines_.record_at(0, layout.delimiter);
  if (swallows_a_row(record)) record = lines_.record_at(0, layout.delimiter, /*most_lines=*/1);
  Row row{lines_.ahead(0)->number, std::move(record.cells)};
  if (record.is_open) {
    row.refuse(layout.header.place_of(row.cells.size() - 1),
               "a quote opens here and is never closed");
  }
  for (std::size_t i = 0; i < record.end; ++i) row.refuse("", lines_.ahead(i)->problem);
  if (record.stray_column > 0) {
    row.refuse(layout.header.place_of(record.stray_column - 1),
               "text follows the closing quote; write one inside quotes as \"\"");
  }
  if (!record.remark.empty()) add_units_in_prose(record.remark, layout.remarked_units);
  lines_.drop(record.end);
  return row;
}

/// One stray quote must not swallow rows. But the end of a row may look like a whole one.
bool TableReader::swallows_a_row(const Record& record) {
  for (std::size_t i = 1; i < record.end; ++i) {
    if (!layout.fits(row_cells(lines_.ahead(i)->text, layout.delimiter))) continue;
    std::string start = lines_.ahead(0)->text;
    std::erase(start, '"');
    const bool start_is_short = row_cells(start, layout.delimiter).size() < record.cells.size();
    const bool is_last = i + 1 == record.end;
    const bool completes_the_row = is_last && start_is_short && layout.fits(record.cells);
    return !completes_the_row;
  }
  return false;
}

void TableReader::fit_to_header(Row& row) const {
  Cells& cells = row.cells;
  const std::size_t width = layout.header.columns.size();
  const std::size_t kept = layout.rows_are_wider ? width + 1 : width;
  while (cells.size() > kept && trimmed(cells.back()).empty()) cells.pop_back();
  if (cells.size() > width) {
    refuse_long_row(row);
  } else if (cells.size() < width) {
    // A number cannot have slid left out of a column of remarks, so nothing before it is missing.
    const std::size_t last = layout.last_numeric;
    const bool lacks_only_remarks = last < cells.size() && looks_numeric(cells[last]);
    if (!lacks_only_remarks) refuse_short_row(row);
  }
  cells.resize(width);
}

void TableReader::refuse_long_row(Row& row) const {
  const std::size_t width = layout.header.columns.size();
  std::string cause =
      fmt::format("the row has {} cells, but the header only {}; ", row.cells.size(), width);
  if (layout.delimiter == ' ') cause += "does a name with a space need quotes, or ";
  if (layout.delimiter == ',') cause += "is a decimal comma unquoted, or ";
  cause += "is the header a cell short?";
  row.refuse(layout.header.place_of(width), cause);
}

void TableReader::refuse_short_row(Row& row) const {
  const std::size_t count = row.cells.size();
  std::string cause = fmt::format(
      "the row has only {} of the header's {} cells, and which are missing cannot be told", count,
      layout.header.columns.size());
  if (layout.mark_may_be_column) cause += "; if the header's # is only a comment mark, remove it";
  row.refuse(layout.header.place_of(count), cause);
}

std::optional<Row> TableReader::next() {
  Cells skipped;
  while (lines_.ahead(0) != nullptr) {
    if (skip(skipped)) continue;
    Row row = read_record();
    fit_to_header(row);
    return row;
  }
  return std::nullopt;
}

}  // namespace isingtc::cli
