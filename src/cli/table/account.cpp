#include "cli/table/account.hpp"

#include <set>

namespace isingtc::cli {
namespace {

void refuse_conflicting_columns(const Header& header) {
  if (header.conflict.empty()) return;
  fail("more than one column serves the same purpose: {}; pick one by its position with --columns",
       header.conflict);
}

/// `given`, or else the unit that all the couplings state, known to us or not, or else nothing.
std::string unit_of_couplings(const Header& header, Unit given) {
  if (given != Unit::none) return std::string(name_of(given));
  std::set<std::string> stated;
  for (const Use& use : header.uses) {
    if (use.kind == Role::Kind::energy) stated.insert(header.columns[use.value].unit);
  }
  // "Jx/J" may as well be a ratio to some coupling J, so joules are never assumed.
  return stated.size() == 1 && !stated.contains("J") ? *stated.begin() : "";
}

/// A ratio has no unit, so a bracket in its heading that names none is only a remark.
bool has_remark_for_unit(const Use& use, const Column& column) {
  return use.kind == Role::Kind::ratio && !is_unit(column.unit);
}

/// Checks one column of `use` against the unit that it is read in.
void check_unit(const Header& header, const Use& use, std::size_t at, const std::string& unit) {
  const Column& column = header.columns[at];
  if (!column.conflict.empty()) fail("{}: {}", header.place_of(at), column.conflict);
  if (column.unit.empty() || column.unit == unit || has_remark_for_unit(use, column)) return;
  std::string cause = "but is read in " + unit;
  if (unit.empty()) cause = "which needs the same --unit for all";
  if (use.kind == Role::Kind::ratio) cause = "but a ratio has none";
  fail("{} has the unit '{}', {}; change that if it is not its unit", header.place_of(at),
       column.unit, cause);
}

/// One word with no digits, such as "Fehler", has no room for a factor as well.
bool is_only_a_label(const Column& column) {
  const std::string& rest = column.left_over;
  return words_of(rest).size() == 1 && rest.find_first_of("0123456789") == rest.npos;
}

/// What the heading of one column of `use` says beyond its purpose and its unit.
std::string left_over(const Header& header, const Use& use, std::size_t at) {
  const Column& column = header.columns[at];
  const bool is_its_name = column.name == use.name || column.name == use.other_name ||
                           column.name == use.name + use.other_name;  // as in "ratio Jy/Jx"
  const bool is_its_error = is_error_word(column.name) ||
                            column.is_error_of(header.columns[use.value].name) ||
                            is_only_a_label(column);  // only --columns can have chosen that
  const bool is_understood = at == use.value ? is_its_name : is_its_error;
  std::string rest = is_understood ? "" : column.left_over;
  const bool says_no_unit = is_among(column.unit, "- 1 Jy/Jx jy/jx dimensionless");
  if (has_remark_for_unit(use, column) && !says_no_unit) rest += ' ' + column.unit;
  return std::string(trimmed(rest));
}

/// Checks the columns in use, and warns of whatever else they say.
void check_columns_in_use(const Header& header, const std::string& energy, Cells& warnings) {
  for (const Use& use : header.uses) {
    for (const std::size_t at : std::set{use.value, use.error.value_or(use.value)}) {
      check_unit(header, use, at, unit_for(use, energy));
      const std::string rest = left_over(header, use, at);
      if (rest.empty()) continue;
      warnings.push_back(
          fmt::format("{}: '{}' was not understood, and is ignored", header.place_of(at), rest));
    }
  }
}

/// Without jx or a ratio, every row is solved as chains, and nothing reads jy.
void refuse_unused_jy(const Header& header, std::size_t at) {
  const Column& column = header.columns[at];
  const bool is_jy = column.name == "jy" && (column.unit.empty() || is_unit(column.unit));
  if (!is_jy || header.unfilled != Cells{"jx", "ratio"}) return;
  fail(
      "column {0} (jy) would be ignored, and every row solved as chains. For planes with this "
      "coupling, pass --columns jx={0}; for chains, list what to use, as in --columns tc,jz",
      at + 1);
}

/// Whether the column is named for the spread of `name`, which may or may not be a standard error.
bool is_spread_of(const Column& column, const std::string& name) {
  if (name.empty()) return false;
  return column.is_error_of(name) || column.name == name + "stdev" || column.name == name + "sem";
}

/// The option that an unused column tries to set for its row, or nothing.
std::string_view option_in(const Layout& layout, std::size_t at) {
  const std::string& name = layout.header.columns[at].name;
  if (name == "convention") return "--convention";
  if (name == "doublet") return "--doublet";
  const bool holds_unit = at < layout.first_row.size() && is_unit(layout.first_row[at]);
  return holds_unit || name.ends_with("unit") || name.ends_with("units") ? "--unit" : "";
}

/// Only where the purpose of an unused column is certain. `Reading` names all that hold numbers.
std::string advice_on(const Layout& layout, std::size_t at) {
  const Header& header = layout.header;
  const std::string_view option = option_in(layout, at);
  if (!option.empty()) return fmt::format("{} holds for every row", option);
  for (const Use& use : header.uses) {
    const Column& column = header.columns[at];
    const bool is_its_spread =
        is_spread_of(column, use.name) || is_spread_of(column, header.columns[use.value].name);
    if (use.error || !is_its_spread) continue;
    return fmt::format("if it holds the standard errors of {0}, add {0}_err={1} to --columns",
                       use.name, at + 1);
  }
  return "";
}

void check_other_columns(const Layout& layout, Cells& warnings) {
  const Header& header = layout.header;
  for (std::size_t at = 0; at < header.columns.size(); ++at) {
    if (header.is_used(at)) continue;
    refuse_unused_jy(header, at);
    const std::string advice = advice_on(layout, at);
    if (!advice.empty()) warnings.push_back(header.place_of(at) + " is only copied; " + advice);
  }
}

}  // namespace

Account account_of(const Layout& layout, Unit given) {
  refuse_conflicting_columns(layout.header);
  const std::string energy = unit_of_couplings(layout.header, given);
  const Unit unit = find_unit(energy).value_or(Unit::none);
  Cells warnings = layout.warnings;
  check_columns_in_use(layout.header, energy, warnings);
  if (unit == Unit::none && !energy.empty()) {
    warnings.push_back(
        fmt::format("the unit '{}' was not understood, so kTc is taken to be in it too", energy));
  }
  check_other_columns(layout, warnings);
  return {energy, unit, warnings};
}

std::string unit_for(const Use& use, const std::string& energy) {
  if (use.kind == Role::Kind::ratio) return "";
  const bool is_known = find_unit(energy).value_or(Unit::none) != Unit::none;
  return use.kind == Role::Kind::temperature && is_known ? "K" : energy;
}

}  // namespace isingtc::cli
