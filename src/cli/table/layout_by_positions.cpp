// Where every column is chosen by its position, the rows are found first, and then any header.

#include <map>

#include "cli/table/header_search.hpp"
#include "cli/table/layout.hpp"
#include "cli/table/row_labels.hpp"

namespace isingtc::cli {
namespace {

/// The records of the lines above `end`.
std::vector<Record> headings_above(LineReader& lines, std::size_t end, char delimiter) {
  std::vector<Record> records;
  for (std::size_t index = 0; index < end; index = records.back().end) {
    records.push_back(lines.record_at(index, delimiter, end - index).as_headings());
  }
  return records;
}

/// A position counts cells, so a # that heads none has to go.
void drop_mark_that_heads_nothing(Record& headings, std::size_t width) {
  const bool heads_nothing = headings.delimiter == ' ' || headings.cells.size() > width;
  if (headings.has_mark() && heads_nothing) headings.cells.erase(headings.cells.begin());
}

/// Between spaces, a title looks like a header too.
bool is_surely_a_header(const Record& headings, const Line& line) {
  if (headings.delimiter != ' ' || line.text.starts_with('"')) return true;
  return std::ranges::count(columns_of(headings.cells), "jz", &Column::name) > 0;
}

/// Of two that are as common, the greater.
std::size_t commonest_width(const Sample& rows, std::size_t otherwise) {
  std::map<std::size_t, std::size_t> rows_of_width;
  for (const Record& row : rows) ++rows_of_width[row.cells.size()];
  std::size_t commonest = otherwise;
  std::size_t most_rows = 0;
  for (const auto& [width, count] : rows_of_width) {
    if (count < most_rows) continue;
    commonest = width;
    most_rows = count;
  }
  return commonest;
}

}  // namespace

/// Looks upward from the first row with all its numbers, past units and rows that lack some.
Record Layout::find_by_positions() {
  const Record full_row = find_first_full_row();
  const std::size_t width = full_row.cells.size();
  std::size_t first = full_row.first;
  const Sample rows = sample_rows(lines_, delimiter, first);
  std::vector<Record> upper = headings_above(lines_, first, delimiter);
  for (; !upper.empty(); upper.pop_back()) {
    Record& headings = upper.back();
    if (is_empty_row(headings.cells)) continue;
    const Line& line = *lines_.ahead(headings.first);
    const bool is_row = !is_marked(line.text) && header.count_numbers(headings.cells) > 0;
    if (is_row || units_at(headings.first, header).size() == width) {
      first = headings.first;
      continue;
    }
    drop_mark_that_heads_nothing(headings, width);
    const bool has_numbers = std::ranges::any_of(headings.cells, looks_numeric);
    if (headings.cells.size() == width && !has_numbers) return headings;
    refuse_to_read_row_numbers(headings, rows);
    if (warnings.empty()) warn_of(line);
    if (!is_marked(line.text)) break;
  }
  return make_up_headings(first, width);
}

/// Takes the delimiter from that row, and a header of blanks as wide as it is.
Record Layout::find_first_full_row() {
  for (std::size_t index = 0; top_line(lines_, index) != nullptr; ++index) {
    const std::string& text = lines_.ahead(index)->text;
    if (is_marked(text)) continue;
    for (const char tried : delimiters_for(text)) {
      Record row = lines_.record_at(index, tried);
      header = Header(columns_of(Cells(row.cells.size())), roles);
      if (row.is_open || row.cells.size() <= 1 || !fits(row.cells)) continue;
      delimiter = tried;
      heading_delimiter_ = tried;
      first_row = row.cells;
      return row;
    }
  }
  fail("no line near the top has numbers in all the positions of --columns");
}

/// R writes a number before each row, and no heading for it.
void Layout::refuse_to_read_row_numbers(const Record& headings, const Sample& rows) {
  const Line& line = *lines_.ahead(headings.first);
  const std::size_t width = headings.cells.size();
  const bool is_read = std::ranges::count(header.read, 0) > 0;
  if (!is_read || !is_surely_a_header(headings, line)) return;
  const bool is_short = width + 1 == first_row.size() && !first_row.back().empty();
  const bool is_numbered = first_row[0].find_first_not_of("0123456789") == std::string::npos;
  if ((is_short && is_numbered) || unheaded_labels(header, width, rows) == RowLabels::evident) {
    fail("line {}: the header is a cell short, and column 1 may only number the rows", line.number);
  }
}

/// Names the columns in use for their roles, and the others for their positions.
Record Layout::make_up_headings(std::size_t first, std::size_t width) {
  has_headings = false;
  Cells cells(commonest_width(sample_rows(lines_, delimiter, first), width));
  for (std::size_t i = 0; i < cells.size(); ++i) cells[i] = fmt::format("column_{}", i + 1);
  const Header numbered(columns_of(cells), roles);
  for (const Use& use : numbered.uses) {
    cells[use.value] = use.name;
    if (use.error) cells[*use.error] = use.name + "_err";
  }
  return {.delimiter = delimiter, .first = first, .end = first, .cells = cells};
}

}  // namespace isingtc::cli
