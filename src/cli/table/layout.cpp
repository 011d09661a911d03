#include "cli/table/layout.hpp"

#include <utility>

#include <fmt/format.h>

#include "cli/table/declarations.hpp"
#include "isingtc/error.hpp"

namespace isingtc::cli {
namespace {

bool is_remark(const Column& column) {
  return column.name.empty() ||
         is_among(column.name,
                  "note notes comment comments remark remarks compound description name material");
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
  const std::size_t full =
      filled > 0 || is_remark(Column(headings.back())) ? filled + blank_ended : 0;
  if (full != short_by_one) return full > short_by_one;
  throw InvalidInput(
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

/// Adds all that is said outside the headings. Leaves in `above` what it has not used.
Header with_units(Header header, Cells& above, const Cells& units, const Roles& roles) {
  above = add_declared_units(above, header.columns);
  for (std::size_t i = 0; i < units.size(); ++i) header.columns.at(i).add_unit(units[i]);
  return {std::move(header.columns), roles};
}

bool are_alike(const Header& one, const Header& other) {
  const auto same = [](auto& a, auto& b) {
    return a.name == b.name && a.unit == b.unit && a.conflict == b.conflict;
  };
  const auto is_blank = [](const Column& column) { return column.name.empty(); };
  const auto [own, others] = std::ranges::mismatch(one.columns, other.columns, same);
  return std::all_of(own, one.columns.end(), is_blank) &&
         std::all_of(others, other.columns.end(), is_blank);
}

}  // namespace

Layout::Layout(LineReader& lines, Roles sought) : roles(std::move(sought)), lines_(lines) {
  if (lines.ahead(0) == nullptr) throw InvalidInput("the file is empty");
  std::optional<Headings> headings =
      are_all_positions(roles) ? find_by_positions() : find_by_names();
  has_headings = headings.has_value();
  if (!headings) {
    settle(made_up_headings());
    return;
  }
  for (auto index = headings->index; index < headings->end; ++index)
    lines.ahead(index)->require_sound();
  take_above(headings->index);
  lines.drop(headings->end - headings->index);
  note_units(headings->remark);
  Cells& cells = headings->cells;
  delimiter = heading_delimiter_ = headings->delimiter;
  // numpy.savetxt, for one, writes the header's words as given, whatever its delimiter.
  const auto suits = [&](char split_at) {
    return std::ranges::any_of(sample_rows(split_at), [&](const Cells& row) {
      return row.size() + (headings->has_mark() ? 1 : 0) >= cells.size();
    });
  };
  if (!comment_mark(cells[0]).empty() && !suits(delimiter)) {
    const auto others = delimiters_for("");
    if (const auto found = std::ranges::find_if(others, suits); found != others.end())
      delimiter = *found;
  }
  mark_may_be_column = headings->has_mark() && heading_delimiter_ != ' ' &&
                       mark_heads_a_column(cells, sample_rows(delimiter));
  if (headings->has_mark() && !mark_may_be_column) cells.erase(cells.begin());
  settle(cells);
}

void Layout::take_above(std::size_t count) {
  for (; count > 0; --count, lines_.drop(1)) {
    const Line& line = *lines_.ahead(0);
    above_.push_back(line.text);
    if (!is_empty_row(row_cells(line.text, ',')) || line.text.find('"') != line.text.npos)
      nearest_above_ = line;
  }
}

/// `lines_` stands at the first line under the headings.
void Layout::settle(const Cells& headings) {
  as_headed_ = Header(headings, roles);
  if (units_ = units_at(0, as_headed_); units_.size() != headings.size()) units_.clear();
  if (!units_.empty()) lines_.ahead(0)->require_sound();
  lines_.drop(units_.empty() ? 0 : 1);
  const bool is_ecsv = !above_.empty() && above_[0].starts_with("# %ECSV");
  header = with_units(as_headed_, above_, units_, roles);
  if (!header.missing.empty()) {
    throw InvalidInput(
        fmt::format("the table has no column that is just {}; see --columns", header.missing[0]));
  }
  for (const std::string& remark : above_) note_units(remark);
  const std::vector<Cells> rows = sample_rows(delimiter);
  if (!rows.empty()) first_row = rows[0];
  // Beside a doubtful #, no short row has only one reading.
  last_numeric = mark_may_be_column ? headings.size() - 1 : last_numeric_column(header, rows);
  rows_are_wider =
      std::ranges::all_of(rows, [&](auto& row) { return row.size() == headings.size() + 1; }) &&
      std::ranges::any_of(rows, [](auto& row) { return !trimmed(row.back()).empty(); });
  if (!is_ecsv || !has_headings) check_neighbour(nearest_above_, !has_headings);
  if (const Line* next = lines_.ahead(0); next != nullptr && !comment_mark(next->text).empty() &&
                                          !fits(row_cells(next->text, delimiter))) {
    check_neighbour(*next, false);
  }
}

/// A line beside the header, or in its place, may speak of the columns in words that we do not
/// know.
void Layout::check_neighbour(const Line& line, bool is_in_its_place) {
  const Cells cells = row_cells(without_mark(line.text), heading_delimiter_);
  const auto is_said = [&](std::size_t cell) { return !is_absent(cells[cell]); };
  const bool has_width =
      cells.size() == header.columns.size() &&
      std::ranges::any_of(header.read, [&](auto cell) { return cell > 0 && is_said(cell); });
  if (line.text.empty() || (!is_in_its_place && (!has_width || header.count_numbers(cells) > 0)))
    return;
  // R writes a number before each row, and no heading for it.
  const bool is_prose = delimiter == ' ' && !line.text.starts_with('"') &&
                        !Header(cells, {{roles[0].name}}).missing.empty();
  if (is_in_its_place && cells.size() + 1 == first_row.size() && !is_prose &&
      std::ranges::count(header.read, 0) > 0 &&
      first_row[0].find_first_not_of("0123456789") == std::string::npos &&
      !trimmed(first_row.back()).empty()) {
    throw InvalidInput(
        fmt::format("line {}: the header is a cell short, so column 1 may only number the rows; "
                    "give it a heading",
                    line.number));
  }
  warnings.push_back(
      fmt::format("line {} was not understood as headings or units, and is skipped: {}",
                  line.number, line.text));
}

/// The rows with numbers among the next lines.
std::vector<Cells> Layout::sample_rows(char split_at) const {
  std::vector<Cells> rows;
  for (std::size_t i = 0, bytes = 0; i < 200 && bytes < 1'000'000 && lines_.ahead(i) != nullptr;
       ++i) {
    const std::string& text = lines_.ahead(i)->text;
    Cells cells = row_cells(text, split_at);
    bytes += text.size();
    if (comment_mark(text).empty() && std::ranges::any_of(cells, looks_numeric))
      rows.push_back(std::move(cells));
  }
  return rows;
}

/// The cells of a line of units, as Origin writes one, though maybe of the wrong width; else none.
Cells Layout::units_at(std::size_t index, const Header& under) const {
  if (lines_.ahead(index) == nullptr) return {};
  const std::string& line = lines_.ahead(index)->text;
  const bool commented = is_comment(line);
  Cells units = commented ? row_cells(line.substr(line.find('#') + 1), heading_delimiter_)
                          : row_cells(line, delimiter);
  if (units.size() == under.columns.size() + 1 && units[0].empty()) units.erase(units.begin());
  if (under.count_numbers(units) > 0) return {};
  const auto is_unit = [](const std::string& cell) { return !unit_in(cell).empty(); };
  bool has_units = comment_mark(line).empty() && std::ranges::any_of(units, is_unit) &&
                   std::ranges::none_of(units, looks_numeric);
  if (units.size() == under.columns.size()) {
    has_units = std::ranges::any_of(under.read, [&](auto cell) {
      return is_unit(units[cell]) || is_bracketed(trimmed(units[cell]));
    });
    for (const Use& use : under.uses) {
      if (commented && use.kind == Role::Kind::energy && !is_unit(units[use.value]))
        return {};  // it may be prose
    }
  }
  for (std::string& cell : units)
    cell =
        is_unit(cell) && cell.find("MeV") == cell.npos ? unit_in(cell) : std::string(trimmed(cell));
  return has_units ? units : Cells();
}

bool Layout::fits(const Cells& cells) const {
  return cells.size() == header.columns.size() &&
         std::cmp_equal(header.count_numbers(cells),
                        std::ranges::count(roles, true, &Role::required));
}

void Layout::note_units(std::string_view remark) {
  for (const std::string& unit : units_in_prose(remark)) remarked_units.insert(unit);
}

bool Layout::skip_repeat(const Cells& comments) {
  const Line& line = *lines_.ahead(0);
  Headings headings(lines_, 0, heading_delimiter_);
  if (headings.has_mark() && !mark_may_be_column) headings.cells.erase(headings.cells.begin());
  const Header again(headings.cells, roles);
  const auto is_named_again = [&](const Use& use) {
    const std::string& name = as_headed_.columns[use.value].name;
    return !name.empty() && std::ranges::count(again.columns, name, &Column::name) > 0;
  };
  // A comment of another width is prose, or else heads rows that will be refused anyway.
  const bool is_header =
      (are_all_positions(roles) ? std::ranges::all_of(as_headed_.uses, is_named_again)
                                : again.missing.empty()) &&
      (!is_comment(line.text) || again.columns.size() == header.columns.size());
  if (is_header || are_alike(again, as_headed_)) {
    Cells units = units_at(headings.end, again);
    if (units.size() != again.columns.size()) units.clear();
    if (Cells above = comments; !are_alike(with_units(again, above, units, roles), header)) {
      throw InvalidInput(fmt::format(
          "line {} heads a second table, with other columns or units; give each table its own file",
          line.number));
    }
    note_units(headings.remark);
    lines_.drop(headings.end + (units.empty() ? 0 : 1));
    return true;
  }
  const Cells units = units_at(0, header);
  if (!units.empty() && units != units_) {
    throw InvalidInput(fmt::format(
        "line {} gives units, which must stand right under the header, with a cell for each column",
        line.number));
  }
  lines_.drop(units.empty() ? 0 : 1);
  return !units.empty();
}

}  // namespace isingtc::cli
