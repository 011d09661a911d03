// The units that a table gives outside its headings.

#include "cli/table/declarations.hpp"
#include "cli/table/layout.hpp"

namespace isingtc::cli {
namespace {

/// Whether a line with a cell for each column gives a unit, known or not, for one that is read.
bool gives_units(const Cells& cells, const Header& under) {
  const auto gives_one = [&](std::size_t at) {
    return is_unit(cells[at]) || is_bracketed(cells[at]);
  };
  return under.count_numbers(cells) == 0 && std::ranges::any_of(under.read, gives_one);
}

bool gives_every_coupling_a_unit(const Cells& cells, const Header& under) {
  return std::ranges::all_of(under.uses, [&](const Use& use) {
    return use.kind != Role::Kind::energy || is_unit(cells[use.value]);
  });
}

}  // namespace

/// The cells of a line of units, as Origin writes one, though maybe of the wrong width; else none.
Cells Layout::units_at(std::size_t index, const Header& under) {
  const Line* line = lines_.ahead(index);
  if (line == nullptr || !line->problem.empty()) return {};
  const std::string_view text = line->text;
  const bool is_comment = trimmed(text).starts_with('#');
  Cells cells = is_comment ? row_cells(text.substr(text.find('#') + 1), heading_delimiter_)
                           : row_cells(text, delimiter);
  const std::size_t width = under.columns.size();
  if (cells.size() == width + 1 && cells[0].empty()) cells.erase(cells.begin());

  if (cells.size() != width) {
    const bool is_text = !is_marked(text) && std::ranges::none_of(cells, looks_numeric);
    return is_text && std::ranges::any_of(cells, is_unit) ? cells : Cells();
  }
  const bool is_prose = is_comment && !gives_every_coupling_a_unit(cells, under);
  return !is_prose && gives_units(cells, under) ? cells : Cells();
}

/// Drops the next line if it has a unit for each column, and gives them; else none.
Cells Layout::take_row_of_units(const Header& under) {
  Cells units = units_at(0, under);
  if (units.empty() || units.size() != under.columns.size()) return {};
  lines_.drop(1);
  return units;
}

/// Adds all that is said outside the headings.
Header Layout::with_units(Header headed, const Cells& above, const Cells& units) {
  for (const std::string& remark : add_declared_units(above, headed.columns)) {
    add_units_in_prose(remark, remarked_units);
  }
  for (std::size_t i = 0; i < units.size(); ++i) {
    const std::string_view written = trimmed(units[i]);
    const std::string known = unit_in(written);
    headed.columns[i].add_unit(written, known.empty() ? written : known);
  }
  return {std::move(headed.columns), roles};
}

}  // namespace isingtc::cli
