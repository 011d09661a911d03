#include "cli/table/headerless.hpp"

namespace isingtc::cli {
namespace {

/// pandas heads unnamed columns 0, 1, 2, after an empty cell if it writes its labels too.
bool counts_from_zero(Cells cells) {
  if (!cells.empty() && cells.front().empty()) cells.erase(cells.begin());
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (cells[i] != std::to_string(i)) return false;
  }
  return cells.size() > 1;
}

/// Its `rows_line` is the first with numbers in all the positions.
Reading first_full_row(Text& text, const Roles& roles) {
  for (std::size_t line = 0; line < longest_title && text.ahead(line) != nullptr; ++line) {
    if (is_marked(text.ahead(line)->text)) continue;
    std::vector<Delimiter> delimiters = delimiters_in(text.ahead(line)->text);
    // With no header to show an empty cell, positions count the cells that can be seen.
    std::erase(delimiters, Delimiter::space);
    delimiters.push_back(Delimiter::space);
    for (const Delimiter delimiter : delimiters) {
      const Record record = record_at(text, line, delimiter);
      const Columns columns(Cells(record.cells.size()), roles);
      const bool has_positions = std::ranges::none_of(
          columns.missing,
          [](const std::string& choice) { return position_in(choice).has_value(); });
      if (record.fault.empty() && record.cells.size() > 1 && has_positions &&
          columns.fits(record.cells)) {
        return {columns, delimiter, delimiter, line, line};
      }
    }
  }
  fail("no line near the top has numbers in all the positions of --columns");
}

/// Of two that are as common, the greater.
std::size_t commonest_width(const Sample& rows) {
  const auto standing = [&](const SampleRow& row) {
    return std::pair(count_of_width(rows, row.cells.size()), row.cells.size());
  };
  return std::ranges::max_element(rows, {}, standing)->cells.size();
}

/// Bad rows and units may stand above the first full row, and are no title.
std::size_t top_of_rows(Text& text, const Reading& reading) {
  std::size_t top = reading.rows_line;
  for (std::size_t line = top; line-- > 0;) {
    const std::string& above = text.ahead(line)->text;
    const Cells cells = split(above, reading.delimiter).cells;
    if (is_row_with_marked_label(reading.columns, cells)) top = line;
    if (is_marked(above) || is_empty_row(cells)) continue;
    const bool has_width = cells.size() == reading.columns.width();
    const bool is_row =
        has_width ? !may_head_positions(cells, reading.columns)
                  : reading.columns.count_numbers(cells) > 0 && looks_numeric(cells.back());
    if (!is_row) break;
    top = line;
  }
  return top;
}

/// Names the columns in use for their roles, and the others for their positions.
Columns made_up_columns(std::size_t width, const Roles& roles) {
  Columns columns(Cells(width), roles);
  for (std::size_t column = 0; column < width; ++column) {
    columns.headings[column].text = fmt::format("column_{}", column + 1);
  }
  for (const Source& source : columns.sources) {
    columns.headings[source.value].text = source.role.name;
    if (source.error) columns.headings[*source.error].text = source.role.name + "_err";
  }
  return columns;
}

}  // namespace

Reading reading_without_header(Text& text, const Roles& roles) {
  Reading reading = first_full_row(text, roles);
  const Sample rows = sample_from(text, reading.rows_line, reading.delimiter);
  const SampleRow& first = rows.front();
  if (rows.size() > 1 && counts_from_zero(first.cells) && !first.cells.front().empty()) {
    fail(
        "line {} may be a row, or the header that pandas gives unnamed columns; write 0.0 for its "
        "0 to keep it, or else remove it",
        first.line + 1);
  }
  const bool is_header = counts_from_zero(first.cells) && first.cells.front().empty();
  reading.rows_line = is_header ? first.line + 1 : top_of_rows(text, reading);
  reading.header_line = reading.rows_line;
  const std::size_t last_used = std::ranges::max(reading.columns.used);
  reading.columns = made_up_columns(std::max(commonest_width(rows), last_used + 1), roles);
  reading.try_on(sample_from(text, reading.rows_line, reading.delimiter), reading.columns.width());
  return reading;
}

}  // namespace isingtc::cli
