// The part of Layout that finds where the table starts.

#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/table/layout.hpp"
#include "isingtc/error.hpp"

namespace isingtc::cli {
namespace {

constexpr std::size_t longest_title = 1000;
constexpr std::size_t most_heading_lines = 20;

/// A line above the table. One in an unknown encoding may pass, since it may be only a title.
const Line* top_line(LineReader& lines, std::size_t index) {
  const Line* line = index < longest_title ? lines.ahead(index) : nullptr;
  if (line != nullptr && line->text.empty()) line->require_sound();
  return line;
}

struct Candidate {
  Headings headings;
  Cells missing;
};

Candidate best_reading(LineReader& lines, std::size_t index, const Roles& roles) {
  std::vector<Candidate> readings;
  for (const char delimiter : delimiters_for(lines.ahead(index)->text)) {
    const Headings headings(lines, index, delimiter);
    readings.push_back({headings, Header(headings.cells, roles).missing});
    if (readings.back().missing.empty()) break;
  }
  return *std::ranges::min_element(readings, {}, [](auto& one) { return one.missing.size(); });
}

}  // namespace

Headings::Headings(LineReader& lines, std::size_t first, char split_at)
    : index(first), end(first), delimiter(split_at) {
  Splitter splitter(delimiter);
  bool closed = false;
  while (!closed && end < index + most_heading_lines && lines.ahead(end) != nullptr) {
    closed = splitter.add(lines.ahead(end++)->text, "\n");
  }
  if (!closed || (end > index + 1 && splitter.stray_column > 0)) return;
  cells = std::move(splitter.cells);
  remark = splitter.remark;
  if (delimiter != ' ') return;
  rejoin(cells, true);
  if (has_mark() && cells.size() > 1 && cells[1].ends_with(':')) {
    remark += ' ' + cells[1];  // as in "# Columns: jx jy jz"
    cells.erase(cells.begin() + 1);
  }
}

bool Headings::has_mark() const {
  return !cells.empty() && !comment_mark(cells[0]).empty() && without_mark(cells[0]).empty();
}

Headings Layout::find_by_names() const {
  top_line(lines_, 0);
  Candidate best = best_reading(lines_, 0, roles);
  for (std::size_t index = 1; index <= longest_title; ++index) {
    // Prose may mention the names too, so a comment, or a line of words, yields to a later header.
    const std::string& text = lines_.ahead(best.headings.index)->text;
    const bool found = best.missing.empty();
    if (found && best.headings.delimiter != ' ' && comment_mark(text).empty()) break;
    const Line* line = found ? lines_.ahead(index) : top_line(lines_, index);
    if (line == nullptr) break;
    Candidate next = best_reading(lines_, index, roles);
    const bool is_marked = !comment_mark(line->text).empty();
    if (found && next.missing.empty()) {
      const bool has_more_words = next.headings.cells.size() > best.headings.cells.size() + 1;
      if (!is_marked || (is_comment(text) && !has_more_words)) best = std::move(next);
    } else if (next.missing.size() < best.missing.size()) {
      best = std::move(next);
    } else if (found && !is_marked &&
               std::ranges::any_of(row_cells(line->text, best.headings.delimiter), looks_numeric)) {
      break;
    }
  }
  if (best.missing.empty()) return best.headings;
  lines_.ahead(best.headings.index)->require_sound();
  const bool has_some = best.missing.size() < Header(Cells(), roles).missing.size();
  throw InvalidInput(fmt::format(
      "no header: {} {}; name other headings, or positions from 1, with --columns",
      has_some ? fmt::format("line {} comes nearest, but has no column", best.headings.index + 1)
               : "no line near the top has the columns",
      fmt::join(best.missing, has_some ? " or " : ", ")));
}

/// The first line with all its numbers. It sets the delimiter, and a header without names.
std::size_t Layout::find_first_row() {
  for (std::size_t index = 0; const Line* line = top_line(lines_, index); ++index) {
    if (!comment_mark(line->text).empty()) continue;
    for (const char split_at : delimiters_for(line->text)) {
      first_row = row_cells(line->text, heading_delimiter_ = delimiter = split_at);
      header = Header(Cells(first_row.size()), roles);
      if (first_row.size() > 1 && fits(first_row)) return index;
    }
  }
  throw InvalidInput("no line near the top has numbers in all the positions of --columns");
}

/// Looks upward from the first full row, past units and rows that lack some numbers. If there are
/// no headings, it drops what stands above those.
std::optional<Headings> Layout::find_by_positions() {
  std::size_t first = find_first_row();
  for (std::size_t index = first; index-- > 0;) {
    const std::string& text = lines_.ahead(index)->text;
    Headings headings(lines_, index, delimiter);
    for (std::size_t up = 1; up <= std::min(index, most_heading_lines); ++up) {
      const Headings wrapped(lines_, index - up, delimiter);
      if (wrapped.end == index + 1 && !wrapped.cells.empty()) headings = wrapped;
    }
    const bool is_marked = !comment_mark(text).empty();
    if (is_empty_row(headings.cells)) continue;
    if (units_at(index, header).size() == first_row.size() ||
        (!is_marked && header.count_numbers(headings.cells) > 0)) {
      first = index = headings.index;
      continue;
    }
    // A position counts cells, so a # that heads none has to go.
    if (headings.has_mark() && (delimiter == ' ' || headings.cells.size() > first_row.size())) {
      headings.cells.erase(headings.cells.begin());
    }
    if (headings.cells.size() == first_row.size() &&
        std::ranges::none_of(headings.cells, looks_numeric)) {
      return headings;
    }
    if (!is_marked) break;
  }
  take_above(first);
  return std::nullopt;
}

/// Names the columns in use for their roles, and the others for their positions.
Cells Layout::made_up_headings() {
  std::map<std::size_t, std::size_t> rows_of_width;
  for (const Cells& row : sample_rows(delimiter)) ++rows_of_width[row.size()];
  std::size_t width = first_row.size();
  for (std::size_t most = 0; const auto& [size, count] : rows_of_width) {
    if (count >= most) std::tie(width, most) = std::tie(size, count);
  }
  Cells headings;
  while (headings.size() < width) headings.push_back(fmt::format("column_{}", headings.size() + 1));
  for (const Use& use : Header(headings, roles).uses) {
    headings[use.value] = use.name;
    if (use.error) headings[*use.error] = use.name + "_err";
  }
  return headings;
}

}  // namespace isingtc::cli
