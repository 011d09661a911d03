// Finds the line that heads a table.

#include <map>

#include "cli/table/layout.hpp"

namespace isingtc::cli {
namespace {

constexpr std::size_t longest_title = 1000;

/// A line above the table. One in an unknown encoding may pass, since it may be only a title.
const Line* top_line(LineReader& lines, std::size_t index) {
  const Line* line = index < longest_title ? lines.ahead(index) : nullptr;
  if (line != nullptr && line->text.empty()) line->require_sound();
  return line;
}

struct Candidate : Record {
  Cells missing;
};

Candidate best_reading(LineReader& lines, std::size_t index, const Roles& roles) {
  std::vector<Candidate> readings;
  for (const char delimiter : delimiters_for(lines.ahead(index)->text)) {
    const Record headings = lines.record_at(index, delimiter).as_headings();
    readings.push_back({headings, Header(columns_of(headings.cells), roles).missing});
    if (readings.back().missing.empty()) break;
  }
  return *std::ranges::min_element(readings, {}, [](auto& one) { return one.missing.size(); });
}

}  // namespace

Record Layout::find_by_names() {
  top_line(lines_, 0);
  Candidate best = best_reading(lines_, 0, roles);
  for (std::size_t index = 1; index <= longest_title; ++index) {
    // Prose may mention the names too, so a comment, or a line of words, yields to a later header.
    const std::string& text = lines_.ahead(best.first)->text;
    const bool found = best.missing.empty();
    if (found && best.delimiter != ' ' && !is_marked(text)) break;
    const Line* line = found ? lines_.ahead(index) : top_line(lines_, index);
    if (line == nullptr) break;
    Candidate next = best_reading(lines_, index, roles);
    if (found && next.missing.empty()) {
      const bool yields = trimmed(text)[0] == '#' && next.cells.size() <= best.cells.size() + 1;
      if (yields || !is_marked(line->text)) best = std::move(next);
    } else if (next.missing.size() < best.missing.size()) {
      best = std::move(next);
    } else if (found && !is_marked(line->text)) {
      if (std::ranges::any_of(lines_.record_at(index, best.delimiter).cells, looks_numeric)) break;
    }
  }
  if (best.missing.empty()) return best;
  lines_.ahead(best.first)->require_sound();
  fail(
      "no header: line {} comes nearest, but has no column {}; name other headings, or positions "
      "from 1, with --columns",
      best.first + 1, fmt::join(best.missing, " or "));
}

/// Looks upward from the first row with all its numbers, past units and rows that lack some.
Record Layout::find_by_positions() {
  std::size_t first = 0;
  const auto shows_a_row = [&](char split_at) {
    const Record row = lines_.record_at(first, heading_delimiter_ = delimiter = split_at);
    header = Header(columns_of(Cells((first_row = row.cells).size())), roles);
    return !row.is_open && first_row.size() > 1 && fits(first_row);
  };
  for (;; ++first) {
    const Line* line = top_line(lines_, first);
    if (line == nullptr) fail("no line near the top has numbers in all the positions of --columns");
    if (!is_marked(line->text) && std::ranges::any_of(delimiters_for(line->text), shows_a_row))
      break;
  }
  std::vector<Record> upper;
  for (std::size_t index = 0; index < first; index = upper.back().end) {
    upper.push_back(lines_.record_at(index, delimiter, first - index).as_headings());
  }
  for (; !upper.empty(); upper.pop_back()) {
    Cells& cells = upper.back().cells;
    const Line& line = *lines_.ahead(upper.back().first);
    if (is_empty_row(cells)) continue;
    const bool is_row = !is_marked(line.text) && header.count_numbers(cells) > 0;
    if (is_row || units_at(upper.back().first, header).size() == first_row.size()) {
      first = upper.back().first;
      continue;
    }
    // A position counts cells, so a # that heads none has to go.
    const bool heads_none = delimiter == ' ' || cells.size() > first_row.size();
    if (upper.back().has_mark() && heads_none) cells.erase(cells.begin());
    if (cells.size() == first_row.size() && std::ranges::none_of(cells, looks_numeric))
      return upper.back();
    // R writes a number before each row, and no heading for it. A title of words only looks so.
    const bool is_short = cells.size() + 1 == first_row.size() && !first_row.back().empty();
    const bool has_names = delimiter != ' ' || line.text[0] == '"' ||
                           Header(columns_of(cells), {{"jz"}}).missing.empty();
    const bool is_numbered = first_row[0].find_first_not_of("0123456789") == std::string::npos;
    if (is_short && has_names && is_numbered && std::ranges::count(header.read, 0) > 0) {
      fail("line {}: the header is a cell short, and column 1 may only number the rows",
           line.number);
    }
    if (warnings_.empty()) warn_of(line);
    if (!is_marked(line.text)) break;
  }
  return make_up_headings(first);
}

/// Names the columns in use for their roles, and the others for their positions.
Record Layout::make_up_headings(std::size_t first) {
  has_headings_ = false;
  std::map<std::size_t, std::size_t> rows_of_width{{first_row.size(), 0}};
  for (const Cells& row : sample_rows(delimiter, first)) ++rows_of_width[row.size()];
  const auto by_count = [](const auto& rows) { return std::pair(rows.second, rows.first); };
  Cells cells(std::ranges::max_element(rows_of_width, {}, by_count)->first);
  for (std::size_t i = 0; i < cells.size(); ++i) cells[i] = fmt::format("column_{}", i + 1);
  for (const Use& use : Header(columns_of(cells), roles).uses) {
    cells[use.value] = use.name;
    if (use.error) cells[*use.error] = use.name + "_err";
  }
  return {delimiter, first, first, cells};
}

}  // namespace isingtc::cli
