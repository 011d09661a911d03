#include "cli/table/layout.hpp"

#include <algorithm>
#include <array>
#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace isingtc::cli {
namespace {

constexpr std::size_t longest_title = 1000;
constexpr std::size_t sampled_lines = 200;

/// Commas come late since they may be decimal marks, and spaces since they pad the others.
constexpr std::array delimiters{'\t', ';', '|', ',', ' '};

constexpr std::array<std::string_view, 11> remark_headings{
    "",        "note",     "notes",       "comment", "comments", "remark",
    "remarks", "compound", "description", "name",    "material"};

[[noreturn]] void refuse_line(const Line& line) {
  throw InvalidInput(fmt::format("line {}: {}", line.number, line.problem));
}

/// A line above the table. One in an unknown encoding may pass, since it may be only a title.
const Line* top_line(LineReader& lines, std::size_t index) {
  const Line* line = index < longest_title ? lines.ahead(index) : nullptr;
  if (line != nullptr && line->text.empty() && !line->problem.empty()) refuse_line(*line);
  return line;
}

std::size_t count_numbers(const Header& header, const Cells& cells) {
  return std::ranges::count_if(header.columns(), [&](const Column& column) {
    return header.roles()[column.role].required && column.value < cells.size() &&
           looks_numeric(cells[column.value]);
  });
}

bool has_its_numbers(const Header& header, const Cells& cells) {
  const auto required = std::ranges::count(header.roles(), true, &Role::required);
  return count_numbers(header, cells) == static_cast<std::size_t>(required);
}

std::vector<Cells> sample_rows(LineReader& lines, char delimiter) {
  std::vector<Cells> rows;
  for (std::size_t i = 0; i < sampled_lines && lines.ahead(i) != nullptr; ++i) {
    const std::string& text = lines.ahead(i)->text;
    Cells cells = row_cells(text, delimiter);
    if (comment_mark(text).empty() && std::ranges::any_of(cells, looks_numeric)) {
      rows.push_back(std::move(cells));
    }
  }
  return rows;
}

bool is_remark_heading(const std::string& heading) {
  return std::ranges::count(remark_headings, Heading(heading).name) > 0;
}

/// Whether the # that stands alone at the start of a header heads a column of row numbers, and is
/// not just a comment mark. The rows tell, by their width and their first cells.
bool mark_heads_a_column(const Cells& headings, const std::vector<Cells>& rows, char delimiter) {
  std::size_t filled = 0;
  std::size_t blank_ended = 0;  // full rows, or short ones with a delimiter too many
  std::size_t short_by_one = 0;
  for (const Cells& row : rows) {
    const bool is_full = row.size() == headings.size();
    if (is_full && !trimmed(row.back()).empty()) {
      ++filled;
    } else if (is_full || row.size() + 1 == headings.size()) {
      if (looks_numeric(row[0]) && row[0].find_first_of(".,eE") != row[0].npos) return false;
      ++(is_full ? blank_ended : short_by_one);
    }
  }
  const auto count_from = [&](std::size_t next) {
    return std::ranges::all_of(rows, [&](auto& row) { return row[0] == std::to_string(next++); });
  };
  const bool is_numbered = count_from(0) || count_from(1);
  if (filled + blank_ended == 0) {
    // Numbered rows may all have lost their last cell, unless spaces could not have shown it.
    return short_by_one > 0 && is_numbered && delimiter != ' ';
  }
  if (is_numbered && rows.size() > 1) return true;
  const bool is_full_telling = filled > 0 || is_remark_heading(headings.back());
  const std::size_t full = is_full_telling ? filled + blank_ended : 0;
  if (full != short_by_one) return full > short_by_one;
  throw InvalidInput(
      "the # in the header could head a column or mark a comment, and the rows fit either; remove "
      "it, or give the column a name");
}

std::size_t last_numeric_column(const Header& header, const std::vector<Cells>& rows) {
  const Cells& headings = header.headings();
  std::size_t column = headings.size() - 1;
  for (; column > header.last_used(); --column) {
    bool has_text = is_remark_heading(headings[column]);
    for (const Cells& row : rows) {
      if (row.size() != headings.size()) continue;
      if (looks_numeric(row[column])) return column;
      has_text = has_text || !is_absent(row[column]);
    }
    if (!has_text) break;
  }
  return column;
}

/// Origin and others put the units in a row of their own, under the names.
void take_unit_row(LineReader& lines, Layout& layout) {
  const Line* line = lines.ahead(0);
  if (line == nullptr) return;
  Cells headings = layout.header.headings();
  std::string_view text = line->text;
  if (is_comment(text)) text.remove_prefix(text.find('#') + 1);
  Cells units =
      row_cells(text, is_comment(line->text) ? layout.heading_delimiter : layout.delimiter);
  if (units.size() == headings.size() + 1 && units.front().empty()) units.erase(units.begin());
  if (units.size() != headings.size()) return;
  for (const Column& column : layout.header.columns()) {
    const bool is_energy = layout.header.roles()[column.role].kind == Role::Kind::energy;
    if (is_energy && known_unit(units[column.value]).empty()) return;
  }
  for (std::size_t i = 0; i < units.size(); ++i) {
    const std::string known = known_unit(units[i]);
    const std::string unit = known.empty() ? std::string(trimmed(units[i])) : known;
    if (!unit.empty()) headings[i] += " (" + unit + ")";
  }
  layout.header = Header(headings, layout.header.roles());
  lines.drop(1);
}

/// numpy.savetxt, for one, writes the header's words as given, whatever its delimiter.
char delimiter_of_rows(const Cells& headings, char heading_delimiter, LineReader& lines) {
  const auto suits = [&](char delimiter) {
    return std::ranges::any_of(sample_rows(lines, delimiter), [&](const Cells& row) {
      return row.size() + (starts_with_bare_mark(headings) ? 1 : 0) >= headings.size();
    });
  };
  if (comment_mark(headings[0]).empty() || suits(heading_delimiter)) return heading_delimiter;
  const auto found = std::ranges::find_if(delimiters, suits);
  return found != delimiters.end() ? *found : heading_delimiter;
}

/// `lines` stands at the first line under the headings.
Layout layout_under(Cells headings, char heading_delimiter, LineReader& lines, const Roles& roles) {
  const char delimiter = delimiter_of_rows(headings, heading_delimiter, lines);
  const std::vector<Cells> rows = sample_rows(lines, delimiter);
  const bool has_mark = starts_with_bare_mark(headings);
  const bool is_column = has_mark && mark_heads_a_column(headings, rows, heading_delimiter);
  if (has_mark && !is_column) headings.erase(headings.begin());
  Layout layout{delimiter, heading_delimiter, Header(headings, roles), 0, is_column};
  if (!layout.header.missing().empty()) {
    throw InvalidInput(fmt::format("the table has no column {}", layout.header.missing().front()));
  }
  take_unit_row(lines, layout);
  // Beside a doubtful #, no short row has only one reading.
  layout.last_numeric = is_column ? headings.size() - 1 : last_numeric_column(layout.header, rows);
  return layout;
}

struct Candidate {
  std::size_t index;
  char delimiter;
  Cells headings;
  Cells missing;
};

Candidate best_reading(const Line& line, std::size_t index, const Roles& roles) {
  std::optional<Candidate> best;
  for (const char delimiter : delimiters) {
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
  lines.drop(best.index + 1);
  return layout_under(best.headings, best.delimiter, lines, roles);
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
    if (!is_comment_line && count_numbers(header, row_cells(line.text, delimiter)) > 0) {
      first = index;
      continue;
    }
    const Cells headings = heading_cells(line.text, delimiter);
    const bool fits = headings.size() == width ||
                      (starts_with_bare_mark(headings) && headings.size() == width + 1);
    if (fits && std::ranges::none_of(headings, looks_numeric)) heading_line = index;
    // Above a row of units stand the names.
    const bool holds_units = fits && !known_unit(headings[header.columns().back().value]).empty();
    if (!holds_units && (heading_line || !is_comment_line)) break;
  }
  Cells headings;
  if (heading_line) {
    const Line& line = *lines.ahead(*heading_line);
    if (!line.problem.empty()) refuse_line(line);
    headings = heading_cells(line.text, delimiter);
    // A position counts cells, so a # that heads none has to go.
    if (headings.size() > width) headings.erase(headings.begin());
  }
  lines.drop(heading_line ? *heading_line + 1 : first);
  if (!heading_line) headings = made_up_headings(sample_rows(lines, delimiter), header.roles());
  return layout_under(headings, delimiter, lines, header.roles());
}

Layout layout_by_positions(LineReader& lines, const Roles& roles) {
  for (std::size_t index = 0; const Line* line = top_line(lines, index); ++index) {
    if (!comment_mark(line->text).empty()) continue;
    for (const char delimiter : delimiters) {
      const Cells cells = row_cells(line->text, delimiter);
      const Header header(Cells(cells.size()), roles);
      if (cells.size() > 1 && has_its_numbers(header, cells)) {
        return layout_around(index, delimiter, lines, header);
      }
    }
  }
  throw InvalidInput("no line near the top has numbers in all the positions of --columns");
}

}  // namespace

bool Layout::fits(const Cells& cells) const {
  return cells.size() == header.headings().size() && has_its_numbers(header, cells);
}

Layout find_layout(LineReader& lines, const Roles& roles) {
  if (lines.ahead(0) == nullptr) throw InvalidInput("the file is empty");
  return are_all_positions(roles) ? layout_by_positions(lines, roles)
                                  : layout_by_names(lines, roles);
}

Cells row_cells(std::string_view line, char delimiter) {
  Splitter splitter(delimiter);
  if (!splitter.add(line)) return {};
  if (delimiter == ' ') join_errors(splitter.cells);
  return std::move(splitter.cells);
}

Cells heading_cells(std::string_view line, char delimiter) {
  Cells cells = row_cells(line, delimiter);
  if (delimiter != ' ') return cells;
  join_units(cells);
  if (starts_with_bare_mark(cells) && cells.size() > 1 && cells[1].ends_with(':')) {
    cells.erase(cells.begin() + 1);  // as in "# Columns: jx jy jz"
  }
  return cells;
}

bool starts_with_bare_mark(const Cells& cells) {
  return !cells.empty() && !comment_mark(cells[0]).empty() &&
         comment_mark(cells[0]) == trimmed(cells[0]);
}

bool is_comment(std::string_view line) {
  return trimmed(line).starts_with('#');
}

}  // namespace isingtc::cli
