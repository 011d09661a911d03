// Headers and units among the rows, as where files were joined.

#include "cli/table/declarations.hpp"
#include "cli/table/layout.hpp"

namespace isingtc::cli {
namespace {

/// Equal for headers that say the same, whatever blank columns follow.
std::string gist_of(const Header& header) {
  std::string gist;
  for (const Column& one : header.columns) gist += one.name + '\n' + one.unit + one.conflict + '\n';
  gist.erase(gist.find_last_not_of('\n') + 1);
  return gist;
}

}  // namespace

bool Layout::skip_repeat(const Cells& comments) {
  Record headings = lines_.record_at(0, heading_delimiter_).as_headings();
  if (headings.has_mark() && !mark_may_be_column) headings.cells.erase(headings.cells.begin());
  const Header again(columns_of(headings.cells), roles);
  if (is_another_header(again, *lines_.ahead(0))) {
    skip_repeated_header(headings, again, comments);
    return true;
  }
  // ECSV's declarations only look like a row of units, and are read with the header below them.
  const bool is_declaration = !comments.empty() && opens_ecsv(comments[0]);
  return !is_declaration && skip_repeated_units();
}

bool Layout::is_another_header(const Header& again, const Line& line) const {
  const auto is_named_again = [&](const Use& use) {
    const std::string& name = as_headed_.columns[use.value].name;
    return !name.empty() && std::ranges::count(again.columns, name, &Column::name) > 0;
  };
  const bool fills_the_roles = again.missing.empty() && !are_all_positions(roles);
  const bool has_names = fills_the_roles || std::ranges::all_of(as_headed_.uses, is_named_again);
  // A comment of another width is prose, or else heads rows that will be refused anyway.
  const bool is_prose =
      trimmed(line.text).starts_with('#') && again.columns.size() != header.columns.size();
  return (has_names && !is_prose) || gist_of(again) == gist_of(as_headed_);
}

void Layout::skip_repeated_header(const Record& headings, const Header& again,
                                  const Cells& comments) {
  const std::size_t number = lines_.ahead(0)->number;
  lines_.drop(headings.end);
  const Cells units = take_row_of_units(again);
  add_units_in_prose(headings.remark, remarked_units);
  if (gist_of(with_units(again, comments, units)) != gist_of(header)) {
    fail("line {} heads a second table, of other columns or units; give it its own file", number);
  }
}

bool Layout::skip_repeated_units() {
  const Cells units = units_at(0, header);
  if (units.empty()) return false;
  if (units != units_) {
    fail("line {} gives units, which must stand right under the header, a cell for each",
         lines_.ahead(0)->number);
  }
  lines_.drop(1);
  return true;
}

}  // namespace isingtc::cli
