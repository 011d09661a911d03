#include <algorithm>
#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/table/layout.hpp"
#include "isingtc/error.hpp"

namespace isingtc::cli {
namespace {

constexpr std::size_t longest_title = 1000;

[[noreturn]] void refuse_line(const Line& line) {
  throw InvalidInput(fmt::format("line {}: {}", line.number, line.problem));
}

/// A line above the table. One in an unknown encoding may pass, since it may be only a title.
const Line* top_line(LineReader& lines, std::size_t index) {
  const Line* line = index < longest_title ? lines.ahead(index) : nullptr;
  if (line != nullptr && line->text.empty() && !line->problem.empty()) refuse_line(*line);
  return line;
}

/// Drops the lines above `index`, and gives their texts.
Cells take_above(LineReader& lines, std::size_t index) {
  Cells above;
  for (; index > 0; --index, lines.drop(1)) above.push_back(lines.ahead(0)->text);
  return above;
}

struct Candidate {
  std::size_t index;
  char delimiter;
  Cells headings;
  Cells missing;
};

Candidate best_reading(const Line& line, std::size_t index, const Roles& roles) {
  std::optional<Candidate> best;
  for (const char delimiter : delimiters_for(line.text)) {
    Cells headings = heading_cells(line.text, delimiter);
    Cells missing = Header(headings, roles).missing();
    if (!best || missing.size() < best->missing.size()) {
      best = {index, delimiter, std::move(headings), std::move(missing)};
    }
  }
  return *best;
}

[[noreturn]] void refuse_headerless(const Candidate& nearest, const Roles& roles) {
  const Cells wanted = Header({}, roles).missing();
  const auto advice = "name other headings, or positions from 1, with --columns";
  if (nearest.missing.size() < wanted.size()) {
    throw InvalidInput(fmt::format("no header: line {} comes nearest, but has no column {}; {}",
                                   nearest.index + 1, fmt::join(nearest.missing, " or "), advice));
  }
  throw InvalidInput(fmt::format("no header: no line near the top has the columns {}; {}",
                                 fmt::join(wanted, ", "), advice));
}

Layout layout_by_names(LineReader& lines, const Roles& roles) {
  Candidate best = best_reading(*top_line(lines, 0), 0, roles);
  // Prose may mention the names too, so a comment, or a line of words, yields to a later header.
  const auto may_be_prose = [&](const Candidate& candidate) {
    return candidate.delimiter == ' ' || !comment_mark(lines.ahead(candidate.index)->text).empty();
  };
  for (std::size_t index = 1; !best.missing.empty() || may_be_prose(best); ++index) {
    const bool found = best.missing.empty();
    const Line* line = found ? lines.ahead(index) : top_line(lines, index);
    if (line == nullptr || index > longest_title) break;
    Candidate next = best_reading(*line, index, roles);
    const bool is_comment_line = !comment_mark(line->text).empty();
    if (found && next.missing.empty()) {
      const bool has_more_words = next.headings.size() > best.headings.size() + 1;
      if (!is_comment_line || (is_comment(lines.ahead(best.index)->text) && !has_more_words)) {
        best = std::move(next);
      }
    } else if (next.missing.size() < best.missing.size()) {
      best = std::move(next);
    } else if (found && !is_comment_line &&
               std::ranges::any_of(row_cells(line->text, best.delimiter), looks_numeric)) {
      break;
    }
  }
  if (!lines.ahead(best.index)->problem.empty()) refuse_line(*lines.ahead(best.index));
  if (!best.missing.empty()) refuse_headerless(best, roles);
  const Cells above = take_above(lines, best.index);
  lines.drop(1);
  return layout_under(above, best.headings, best.delimiter, lines, roles);
}

/// Names the columns in use for their roles, and the others for their positions.
Cells made_up_headings(const std::vector<Cells>& rows, const Roles& roles) {
  std::map<std::size_t, std::size_t> rows_of_width;
  for (const Cells& row : rows) ++rows_of_width[row.size()];
  std::size_t width = 0;
  for (std::size_t most = 0; const auto& [size, count] : rows_of_width) {
    if (count >= most) std::tie(width, most) = std::tie(size, count);
  }
  Cells headings;
  while (headings.size() < width) headings.push_back(fmt::format("column_{}", headings.size() + 1));
  const Header header(headings, roles);
  for (const Column& column : header.columns()) {
    headings[column.value] = roles[column.role].name;
    if (column.error) headings[*column.error] = roles[column.role].name + "_err";
  }
  return headings;
}

/// `index` is that of the first row with all its numbers. Rows above it may lack some.
Layout layout_around(std::size_t index, char delimiter, LineReader& lines, const Header& header) {
  const std::size_t width = row_cells(lines.ahead(index)->text, delimiter).size();
  std::size_t first = index;
  std::optional<std::size_t> heading_line;
  while (index > 0) {
    const Line& line = *lines.ahead(--index);
    if (is_empty_row(row_cells(line.text, delimiter))) continue;
    const bool is_comment_line = !comment_mark(line.text).empty();
    if (!unit_row(line.text, delimiter, header).empty() ||
        (!is_comment_line && header.count_numbers(row_cells(line.text, delimiter)) > 0)) {
      first = index;
      continue;
    }
    const Cells headings = heading_cells(line.text, delimiter);
    const bool fits = headings.size() == width ||
                      (starts_with_bare_mark(headings) && headings.size() == width + 1);
    if (fits && std::ranges::none_of(headings, looks_numeric)) heading_line = index;
    if (heading_line || !is_comment_line) break;
  }
  Cells headings;
  if (heading_line) {
    const Line& line = *lines.ahead(*heading_line);
    if (!line.problem.empty()) refuse_line(line);
    headings = heading_cells(line.text, delimiter);
    // A position counts cells, so a # that heads none has to go.
    if (headings.size() > width) headings.erase(headings.begin());
  }
  const Cells above = take_above(lines, heading_line.value_or(first));
  lines.drop(heading_line ? 1 : 0);
  if (!heading_line) headings = made_up_headings(sample_rows(lines, delimiter), header.roles());
  return layout_under(above, headings, delimiter, lines, header.roles());
}

Layout layout_by_positions(LineReader& lines, const Roles& roles) {
  for (std::size_t index = 0; const Line* line = top_line(lines, index); ++index) {
    if (!comment_mark(line->text).empty()) continue;
    for (const char delimiter : delimiters_for(line->text)) {
      const Cells cells = row_cells(line->text, delimiter);
      const Header header(Cells(cells.size()), roles);
      if (cells.size() > 1 && header.has_its_numbers(cells)) {
        return layout_around(index, delimiter, lines, header);
      }
    }
  }
  throw InvalidInput("no line near the top has numbers in all the positions of --columns");
}

}  // namespace

Layout find_layout(LineReader& lines, const Roles& roles) {
  if (lines.ahead(0) == nullptr) throw InvalidInput("the file is empty");
  return are_all_positions(roles) ? layout_by_positions(lines, roles)
                                  : layout_by_names(lines, roles);
}

}  // namespace isingtc::cli
