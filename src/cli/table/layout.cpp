#include "cli/table/layout.hpp"

namespace isingtc::cli {
namespace {

bool is_remark(const Column& column) {
  const auto* names =
      "note notes comment comments remark remarks compound description name material";
  return column.name.empty() || is_among(column.name, names);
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
  const auto full = filled > 0 || is_remark(Column(headings.back())) ? filled + blank_ended : 0;
  if (full != short_by_one) return full > short_by_one;
  fail(
      "the # in the header could head a column or mark a comment, and the rows fit either; remove "
      "it, or give the column a name");
}

std::size_t last_numeric_column(const Header& header, const std::vector<Cells>& rows) {
  std::size_t column = header.columns.size() - 1;
  for (; column > std::ranges::max(header.read); --column) {
    bool has_text = is_remark(header.columns[column]);
    for (const Cells& row : rows) {
      if (row.size() != header.columns.size()) continue;
      if (looks_numeric(row[column])) return column;
      has_text = has_text || !is_absent(row[column]);
    }
    if (!has_text) break;
  }
  return column;
}

/// Equal for headers that say the same, whatever blank columns follow.
std::string gist_of(const Header& header) {
  std::string gist;
  for (const Column& one : header.columns) gist += one.name + '\n' + one.unit + one.conflict + '\n';
  return gist.erase(gist.find_last_not_of('\n') + 1);
}

}  // namespace

Layout::Layout(LineReader& lines, Roles sought) : roles(std::move(sought)), lines_(lines) {
  if (lines.ahead(0) == nullptr) fail("the file is empty");
  Record headings = are_all_positions(roles) ? find_by_positions() : find_by_names();
  Cells& cells = headings.cells;
  Cells above;
  for (std::size_t i = 0; i < headings.first; ++i) above.push_back(lines.ahead(i)->text);
  for (std::size_t i = headings.first; i < headings.end; ++i) lines.ahead(i)->require_sound();
  const Line over = above.empty() ? Line() : *lines.ahead(headings.first - 1);
  const std::string top(trimmed(lines.ahead(headings.first)->text));
  lines.drop(headings.end);
  // numpy.savetxt, for one, writes the header's words as given, whatever its delimiter.
  const auto suits = [&](char split_at) {
    const std::size_t width = cells.size() - (headings.has_mark() ? 1 : 0);
    return std::ranges::any_of(sample_rows(split_at),
                               [&](auto& row) { return row.size() >= width; });
  };
  delimiter = heading_delimiter_ = headings.delimiter;
  for (const char other : delimiters_for("")) {
    if (is_marked(cells[0]) && !suits(delimiter) && suits(other)) delimiter = other;
  }
  if (headings.has_mark()) {
    mark_may_be_column =
        heading_delimiter_ != ' ' && mark_heads_a_column(cells, sample_rows(delimiter));
    if (!mark_may_be_column) cells.erase(cells.begin());
  }
  as_headed_ = Header(columns_of(cells), roles);
  if (units_ = units_at(0, as_headed_); units_.size() != cells.size()) units_.clear();
  lines.drop(units_.empty() ? 0 : 1);
  add_units_in_prose(headings.remark, remarked_units);
  header = with_units(as_headed_, above, units_);
  if (!header.missing.empty()) fail("the table has no column {}; see --columns", header.missing[0]);

  // A line beside the header with a cell for each column may give units that we do not know. And
  // any line over a column with no heading may be the true header.
  const auto has_no_heading = [&](std::size_t at) { return header.columns[at].heading.empty(); };
  if (!over.text.empty() && std::ranges::any_of(header.read, has_no_heading)) warn_of(over);
  const Line* under = lines.ahead(0);
  for (const Line* line : {&over, under != nullptr && is_marked(under->text) ? under : nullptr}) {
    if (line == nullptr || !warnings_.empty() || line->text.starts_with("# - ")) continue;
    const Cells said = row_cells(without_mark(line->text), heading_delimiter_);
    if (said.size() != cells.size() || header.count_numbers(said) > 0) continue;
    const auto is_said = [&](std::size_t at) { return at > 0 && !is_absent(said[at]); };
    if (std::ranges::any_of(header.read, is_said) && !is_empty_row(said)) warn_of(*line);
  }
  if (has_headings_ && headings.delimiter == ' ' && top.find('\t') != top.npos)
    warnings_.push_back(fmt::format("this header has tabs, but is split at spaces too: {}", top));
  const std::vector<Cells> rows = sample_rows(delimiter);
  if (!rows.empty()) first_row = rows[0];
  // Beside a doubtful #, no short row has only one reading.
  last_numeric = mark_may_be_column ? cells.size() - 1 : last_numeric_column(header, rows);
  const auto is_wider = [&](const Cells& row) { return row.size() == cells.size() + 1; };
  const auto is_full = [](const Cells& row) { return !trimmed(row.back()).empty(); };
  rows_are_wider = std::ranges::all_of(rows, is_wider) && std::ranges::any_of(rows, is_full);
}

void Layout::warn_of(const Line& line) {
  warnings_.push_back(
      fmt::format("line {} was not understood, and is skipped: {}", line.number, line.text));
}

/// The rows with numbers among the next 200 lines, or the next megabyte.
std::vector<Cells> Layout::sample_rows(char split_at, std::size_t first) {
  std::vector<Cells> rows;
  for (std::size_t i = first, bytes = 0; i < first + 200 && bytes < 1'000'000; ++i) {
    if (lines_.ahead(i) == nullptr) break;
    bytes += lines_.ahead(i)->text.size();
    if (is_marked(lines_.ahead(i)->text)) continue;
    const Record row = lines_.record_at(i, split_at);
    if (!row.is_open && std::ranges::any_of(row.cells, looks_numeric)) rows.push_back(row.cells);
    i = row.end - 1;
  }
  return rows;
}

/// The cells of a line of units, as Origin writes one, though maybe of the wrong width; else none.
Cells Layout::units_at(std::size_t index, const Header& under) {
  const Line* line = lines_.ahead(index);
  if (line == nullptr || !line->problem.empty()) return {};
  const std::string_view text = line->text;
  const bool is_comment = trimmed(text).starts_with('#');
  Cells units = row_cells(text.substr(is_comment ? text.find('#') + 1 : 0),
                          is_comment ? heading_delimiter_ : delimiter);
  if (units.size() == under.columns.size() + 1 && units[0].empty()) units.erase(units.begin());
  const auto is_unit = [](const std::string& cell) { return !unit_in(cell).empty(); };
  if (units.size() != under.columns.size()) {
    const bool is_text = !is_marked(text) && std::ranges::none_of(units, looks_numeric);
    return is_text && std::ranges::any_of(units, is_unit) ? units : Cells();
  }
  const auto states_one = [&](auto at) { return is_unit(units[at]) || is_bracketed(units[at]); };
  if (under.count_numbers(units) > 0 || std::ranges::none_of(under.read, states_one)) return {};
  for (const Use& use : under.uses) {
    if (is_comment && use.kind == Role::Kind::energy && !is_unit(units[use.value])) return {};
  }
  return units;
}

/// Adds all that is said outside the headings.
Header Layout::with_units(Header headed, const Cells& above, const Cells& units) {
  for (const std::string& remark : add_declared_units(above, headed.columns)) {
    add_units_in_prose(remark, remarked_units);
  }
  for (std::size_t i = 0; i < units.size(); ++i) {
    const std::string known = unit_in(units[i]);
    headed.columns[i].add_unit(trimmed(units[i]), known.empty() ? trimmed(units[i]) : known);
  }
  return {std::move(headed.columns), roles};
}

bool Layout::fits(const Cells& cells) const {
  const std::size_t required = std::ranges::count(roles, true, &Role::required);
  return cells.size() == header.columns.size() && header.count_numbers(cells) == required;
}

bool Layout::skip_repeat(const Cells& comments) {
  const Line& line = *lines_.ahead(0);
  Record headings = lines_.record_at(0, heading_delimiter_).as_headings();
  if (headings.has_mark() && !mark_may_be_column) headings.cells.erase(headings.cells.begin());
  const Header again(columns_of(headings.cells), roles);
  const auto is_named_again = [&](const Use& use) {
    const std::string& name = as_headed_.columns[use.value].name;
    return !name.empty() && std::ranges::count(again.columns, name, &Column::name) > 0;
  };
  const bool has_names = (again.missing.empty() && !are_all_positions(roles)) ||
                         std::ranges::all_of(as_headed_.uses, is_named_again);
  // A comment of another width is prose, or else heads rows that will be refused anyway.
  const bool is_prose =
      trimmed(line.text)[0] == '#' && again.columns.size() != header.columns.size();
  const bool is_header = (has_names && !is_prose) || gist_of(again) == gist_of(as_headed_);
  // ECSV's declarations only look like a row of units, and are read with the header below them.
  if (!is_header && !comments.empty() && comments[0].starts_with("# %ECSV")) return false;
  Cells units = units_at(is_header ? headings.end : 0, is_header ? again : header);
  if (is_header) {
    if (units.size() != again.columns.size()) units.clear();
    add_units_in_prose(headings.remark, remarked_units);
    if (gist_of(with_units(again, comments, units)) != gist_of(header)) {
      fail("line {} heads a second table, of other columns or units; give it its own file",
           line.number);
    }
  } else if (!units.empty() && units != units_) {
    fail("line {} gives units, which must stand right under the header, a cell for each",
         line.number);
  }
  lines_.drop((is_header ? headings.end : 0) + (units.empty() ? 0 : 1));
  return is_header || !units.empty();
}

}  // namespace isingtc::cli
