#include "cli/table/sample.hpp"

namespace isingtc::cli {
namespace {

constexpr std::size_t sample_lines = 200;
constexpr std::size_t sample_bytes = 1'000'000;

bool is_remark(const Column& column) {
  constexpr std::string_view names =
      "note notes comment comments remark remarks compound description name material";
  return column.name.empty() || is_among(column.name, names);
}

bool count_up_from(std::size_t first, const Sample& rows) {
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (rows[i].cells[0] != std::to_string(first + i)) return false;
  }
  return true;
}

bool starts_with_fraction(const Record& row) {
  const std::string& cell = row.cells[0];
  return looks_numeric(cell) && cell.find_first_of(".,eE") != cell.npos;
}

/// How many rows are as wide as a header, or nearly.
struct Widths {
  std::size_t filled = 0;
  std::size_t blank_ended = 0;  ///< full rows, or short ones with a delimiter too many
  std::size_t short_by_one = 0;
};

Widths widths_against(std::size_t width, const Sample& rows) {
  Widths widths;
  for (const Record& row : rows) {
    if (row.cells.size() + 1 == width) ++widths.short_by_one;
    if (row.cells.size() != width) continue;
    if (trimmed(row.cells.back()).empty()) {
      ++widths.blank_ended;
    } else {
      ++widths.filled;
    }
  }
  return widths;
}

bool holds_only_remarks(const Header& header, std::size_t column, const Sample& rows) {
  bool has_text = is_remark(header.columns[column]);
  for (const Record& row : rows) {
    if (row.cells.size() != header.columns.size()) continue;
    if (looks_numeric(row.cells[column])) return false;
    if (!is_absent(row.cells[column])) has_text = true;
  }
  return has_text;
}

}  // namespace

Sample sample_rows(LineReader& lines, char delimiter, std::size_t first) {
  Sample rows;
  std::size_t index = first;
  std::size_t bytes = 0;
  while (index < first + sample_lines && bytes < sample_bytes) {
    const Line* line = lines.ahead(index);
    if (line == nullptr) break;
    bytes += line->text.size();
    if (is_marked(line->text)) {
      ++index;
      continue;
    }
    Record row = lines.record_at(index, delimiter);
    index = row.end;
    if (row.is_open || std::ranges::none_of(row.cells, looks_numeric)) continue;
    rows.push_back(std::move(row));
  }
  return rows;
}

bool are_numbered(const Sample& rows) {
  return count_up_from(0, rows) || count_up_from(1, rows);
}

bool mark_heads_a_column(const Cells& headings, const Sample& rows) {
  if (std::ranges::any_of(rows, starts_with_fraction)) return false;
  const Widths widths = widths_against(headings.size(), rows);
  const std::size_t as_wide = widths.filled + widths.blank_ended;
  // Numbered rows may all have lost their last cell.
  if (as_wide == 0) return widths.short_by_one > 0 && are_numbered(rows);
  if (rows.size() > 1 && are_numbered(rows)) return true;
  const bool blanks_are_cells = widths.filled > 0 || is_remark(Column(headings.back()));
  const std::size_t full = blanks_are_cells ? as_wide : 0;
  if (full != widths.short_by_one) return full > widths.short_by_one;
  fail(
      "the # in the header could head a column or mark a comment, and the rows fit either; remove "
      "it, or give the column a name");
}

std::size_t last_numeric_column(const Header& header, const Sample& rows) {
  const std::size_t last_read = std::ranges::max(header.read);
  std::size_t column = header.columns.size() - 1;
  while (column > last_read && holds_only_remarks(header, column, rows)) --column;
  return column;
}

}  // namespace isingtc::cli
