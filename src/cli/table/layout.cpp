#include "cli/table/layout.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "isingtc/error.hpp"

namespace isingtc::cli {
namespace {

constexpr std::size_t sampled_lines = 200;

constexpr std::array<std::string_view, 11> remark_headings{
    "",        "note",     "notes",       "comment", "comments", "remark",
    "remarks", "compound", "description", "name",    "material"};

bool is_remark_heading(const std::string& heading) {
  return std::ranges::count(remark_headings, Heading(heading).name) > 0;
}

/// Whether the # that stands alone at the start of a header heads a column of row numbers, and is
/// not just a comment mark. The rows tell, by their width and their first cells.
bool mark_heads_a_column(const Cells& headings, const std::vector<Cells>& rows) {
  std::size_t filled = 0;
  std::size_t blank_ended = 0;  // full rows, or short ones with a delimiter too many
  std::size_t short_by_one = 0;
  for (const Cells& row : rows) {
    if (looks_numeric(row[0]) && row[0].find_first_of(".,eE") != row[0].npos) return false;
    if (row.size() == headings.size()) ++(trimmed(row.back()).empty() ? blank_ended : filled);
    if (row.size() + 1 == headings.size()) ++short_by_one;
  }
  const auto count_from = [&](std::size_t next) {
    return std::ranges::all_of(rows, [&](auto& row) { return row[0] == std::to_string(next++); });
  };
  const bool is_numbered = count_from(0) || count_from(1);
  // Numbered rows may all have lost their last cell.
  if (filled + blank_ended == 0) return short_by_one > 0 && is_numbered;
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

/// ECSV declares each column above the table, as in "# - {name: jx, unit: meV}".
void add_declared_units(const Cells& above, Cells& headings) {
  auto column = headings.end();
  for (const std::string& line : above) {
    const auto value_of = [&](std::string_view key) {
      const auto at = line.find(key);
      const std::string rest = at == line.npos ? "" : line.substr(at + key.size());
      return rest.substr(0, rest.find_first_of(",}"));
    };
    if (line.starts_with("# meta:")) return;
    if (line.starts_with("# - ")) column = std::ranges::find(headings, value_of("name: "));
    if (column != headings.end() && !value_of(" unit: ").empty())
      *column += " (" + value_of(" unit: ") + ")";
  }
}

/// numpy.savetxt, for one, writes the header's words as given, whatever its delimiter.
char delimiter_of_rows(const Cells& headings, char heading_delimiter, LineReader& lines) {
  const auto suits = [&](char delimiter) {
    return std::ranges::any_of(sample_rows(lines, delimiter), [&](const Cells& row) {
      return row.size() + (starts_with_bare_mark(headings) ? 1 : 0) >= headings.size();
    });
  };
  if (comment_mark(headings[0]).empty() || suits(heading_delimiter)) return heading_delimiter;
  const auto delimiters = delimiters_for("");
  const auto found = std::ranges::find_if(delimiters, suits);
  return found != delimiters.end() ? *found : heading_delimiter;
}

}  // namespace

bool Layout::fits(const Cells& cells) const {
  return cells.size() == header.headings().size() && header.has_its_numbers(cells);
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

Cells unit_row(std::string_view line, char delimiter, const Header& header) {
  const bool commented = is_comment(line);
  Cells units = row_cells(commented ? line.substr(line.find('#') + 1) : line, delimiter);
  if (units.size() == header.headings().size() + 1 && units[0].empty()) units.erase(units.begin());
  if (units.size() != header.headings().size() || header.count_numbers(units) > 0) return {};
  bool has_unit = false;
  for (const Column& column : header.columns()) {
    if (header.roles()[column.role].kind != Role::Kind::energy) continue;
    const bool is_unit = !unit_in(units[column.value]).empty();
    if (commented && !is_unit) return {};  // it may be prose
    has_unit = has_unit || is_unit;
  }
  return has_unit ? units : Cells();
}

Layout layout_under(Cells above, Cells headings, char heading_delimiter, LineReader& lines,
                    const Roles& roles) {
  add_declared_units(above, headings);
  const char delimiter = delimiter_of_rows(headings, heading_delimiter, lines);
  const std::vector<Cells> rows = sample_rows(lines, delimiter);
  const bool has_mark = starts_with_bare_mark(headings);
  const bool is_column =
      has_mark && heading_delimiter != ' ' && mark_heads_a_column(headings, rows);
  if (has_mark && !is_column) headings.erase(headings.begin());
  Layout layout{delimiter, heading_delimiter, Header(headings, roles),
                0,         is_column,         std::move(above)};
  if (!layout.header.missing().empty()) {
    throw InvalidInput(fmt::format("the table has no column {}", layout.header.missing().front()));
  }
  const std::string next = lines.ahead(0) != nullptr ? lines.ahead(0)->text : "";
  if (const Cells units = layout.units_in(next); !units.empty()) {
    for (std::size_t i = 0; i < units.size(); ++i) {
      const std::string unit =
          unit_in(units[i]).empty() ? std::string(trimmed(units[i])) : unit_in(units[i]);
      if (!unit.empty()) headings[i] += " (" + unit + ")";
    }
    layout.header = Header(headings, roles);
    lines.drop(1);
  }
  // Beside a doubtful #, no short row has only one reading.
  layout.last_numeric = is_column ? headings.size() - 1 : last_numeric_column(layout.header, rows);
  return layout;
}

}  // namespace isingtc::cli
