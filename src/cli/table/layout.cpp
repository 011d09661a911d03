#include "cli/table/layout.hpp"

#include "cli/table/declarations.hpp"
#include "cli/table/header_search.hpp"
#include "cli/table/row_labels.hpp"

namespace isingtc::cli {
namespace {

/// Units repeat from one coupling to the next, or are known or in brackets. A sentence's words
/// don't.
bool is_sentence(const Cells& words, const Header& header) {
  return std::ranges::none_of(header.read, [&](std::size_t at) {
    const std::string& word = words[at];
    return is_unit(word) || is_bracketed(word) || std::ranges::count(words, word) > 1;
  });
}

}  // namespace

Layout::Layout(LineReader& lines, Roles sought) : roles(std::move(sought)), lines_(lines) {
  Top top = take_top();
  choose_delimiter(top.headings);
  settle_mark(top.headings);
  take_columns(top);
  warn_of_unread_lines(top);
  const Sample rows = sample_rows(lines_, delimiter);
  measure_rows(rows);
  check_row_labels(rows);
}

/// Finds the header, and drops the lines down to its end.
Layout::Top Layout::take_top() {
  if (lines_.ahead(0) == nullptr) fail("the file is empty");
  Top top{are_all_positions(roles) ? find_by_positions() : find_header_by_names(lines_, roles)};
  const std::size_t first = top.headings.first;
  for (std::size_t i = first; i < top.headings.end; ++i) lines_.ahead(i)->require_sound();
  top.header_line = *lines_.ahead(first);
  if (first > 0) top.line_over = *lines_.ahead(first - 1);
  for (std::size_t i = 0; i < first; ++i) top.above.push_back(lines_.ahead(i)->text);
  lines_.drop(top.headings.end);
  return top;
}

/// The rows have the delimiter of the header, unless that is a comment: numpy.savetxt, for one,
/// writes the header's words as given.
void Layout::choose_delimiter(const Record& headings) {
  heading_delimiter_ = headings.delimiter;
  delimiter = headings.delimiter;
  if (!is_marked(headings.cells[0])) return;
  const std::size_t width = headings.width_without_mark();
  const auto is_wide_enough = [&](const Record& row) { return row.cells.size() >= width; };
  const auto suits = [&](char tried) {
    return std::ranges::any_of(sample_rows(lines_, tried), is_wide_enough);
  };
  if (suits(delimiter)) return;
  for (const char other : delimiters_for("")) {
    if (!suits(other)) continue;
    delimiter = other;
    return;
  }
}

/// Removes a lone # from the start of the header, unless it heads a column.
void Layout::settle_mark(Record& headings) {
  if (!headings.has_mark()) return;
  mark_may_be_column = heading_delimiter_ != ' ' &&
                       mark_heads_a_column(headings.cells, sample_rows(lines_, delimiter));
  if (!mark_may_be_column) headings.cells.erase(headings.cells.begin());
}

/// Gives each role its column, and each column its unit.
void Layout::take_columns(const Top& top) {
  as_headed_ = Header(columns_of(top.headings.cells), roles);
  units_ = take_row_of_units(as_headed_);
  add_units_in_prose(top.headings.remark, remarked_units);
  header = with_units(as_headed_, top.above, units_);
  if (!header.missing.empty()) fail("the table has no column {}; see --columns", header.missing[0]);
}

void Layout::warn_of_unread_lines(const Top& top) {
  const auto has_no_heading = [&](std::size_t at) { return header.columns[at].heading.empty(); };
  const bool may_be_true_header =
      !top.line_over.text.empty() && std::ranges::any_of(header.read, has_no_heading);
  if (may_be_true_header) warn_of(top.line_over);

  if (warnings.empty() && may_give_units(top.line_over)) warn_of(top.line_over);
  const Line* under = lines_.ahead(0);
  const bool is_over_comment = under != nullptr && is_marked(under->text);
  if (warnings.empty() && is_over_comment && may_give_units(*under)) warn_of(*under);

  const std::string_view text = trimmed(top.header_line.text);
  if (has_headings && heading_delimiter_ == ' ' && text.find('\t') != text.npos) {
    warnings.push_back(fmt::format("this header has tabs, but is split at spaces too: {}", text));
  }
}

/// A line beside the header with a cell for each column may give units that we do not know.
bool Layout::may_give_units(const Line& line) const {
  if (is_ecsv_item(line.text)) return false;
  const Cells said = row_cells(without_mark(line.text), heading_delimiter_);
  if (said.size() != header.columns.size()) return false;
  if (header.count_numbers(said) > 0 || is_empty_row(said)) return false;
  if (heading_delimiter_ == ' ' && is_sentence(said, header)) return false;
  // A spreadsheet pads a title, which stands in the first column, to the table's width.
  const auto is_said = [&](std::size_t at) { return at > 0 && !is_absent(said[at]); };
  return std::ranges::any_of(header.read, is_said);
}

/// Notes what is needed to judge a row of another width than the header's.
void Layout::measure_rows(const Sample& rows) {
  const std::size_t width = header.columns.size();
  if (!rows.empty()) first_row = rows[0].cells;
  // Beside a doubtful #, no short row has only one reading.
  last_numeric = mark_may_be_column ? width - 1 : last_numeric_column(header, rows);
  const auto is_wider = [&](const Record& row) { return row.cells.size() == width + 1; };
  const auto is_filled = [](const Record& row) { return !trimmed(row.cells.back()).empty(); };
  rows_are_wider = std::ranges::all_of(rows, is_wider) && std::ranges::any_of(rows, is_filled);
}

void Layout::check_row_labels(const Sample& rows) {
  // Rows with something in the cell too many are all refused anyway, each with its causes.
  if (!has_headings || rows_are_wider) return;
  const std::size_t width = header.columns.size();
  const RowLabels labels = unheaded_labels(header, width, rows);
  if (labels == RowLabels::evident) {
    fail(
        "the rows have {} cells, but the header only {}, and column 1 looks like labels. If the "
        "header is a cell short, give them a heading; if not, remove the last cell of each row",
        width + 1, width);
  }
  if (labels == RowLabels::possible) {
    warnings.emplace_back(
        "every row ends in an empty cell that has no heading. If the header is a cell short, and "
        "column 1 holds labels, the columns are misread: give the labels a heading");
  }
}

void Layout::warn_of(const Line& line) {
  warnings.push_back(
      fmt::format("line {} was not understood, and is skipped: {}", line.number, line.text));
}

bool Layout::fits(const Cells& cells) const {
  const std::size_t required = std::ranges::count(roles, true, &Role::required);
  return cells.size() == header.columns.size() && header.count_numbers(cells) == required;
}

}  // namespace isingtc::cli
