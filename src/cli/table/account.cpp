// All that a table says of its columns is used, or stops the run, or is reported here.

#include "cli/table/layout.hpp"
#include "output/console.hpp"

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

/// The unit that `use` is read in, if the couplings are in `energy`.
std::string unit_for(const Use& use, const std::string& energy) {
  if (use.kind == Role::Kind::ratio) return "";
  const bool is_known = find_unit(energy).value_or(Unit::none) != Unit::none;
  return use.kind == Role::Kind::temperature && is_known ? "K" : energy;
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

/// What the heading of one column of `use` says beyond its purpose and its unit.
std::string left_over(const Header& header, const Use& use, std::size_t at) {
  const Column& column = header.columns[at];
  const bool is_its_name = column.name == use.name || column.name == use.other_name;
  const bool is_its_error = column.errors == Column::Errors::standard ||
                            column.is_error_of(header.columns[use.value].name);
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

/// Why an unused column may have been meant to bear on the result, or nothing. A spreadsheet saves
/// a heading that spans a value and its error over the value alone, which is then `headed`.
std::string advice_on(const Layout& layout, std::size_t at, std::size_t headed) {
  const Header& header = layout.header;
  const Column& column = header.columns[at];
  const std::string& name = column.name;
  const bool holds_unit = at < layout.first_row.size() && !unit_in(layout.first_row[at]).empty();
  if (name.ends_with("unit") || name.ends_with("units") || holds_unit)
    return "--unit holds for every row";
  if (is_among(name, "convention conventions")) return "--convention holds for every row";
  if (is_among(name, "s spin doublet")) return "--doublet holds for every row";
  for (const std::string& role : header.unfilled) {
    if (column.mentions(role))
      return fmt::format("if it is {0}, add {0}={1} to --columns", role, at + 1);
  }
  if (name == "jy" && header.unfilled.size() == 2) {
    fail(
        "column {0} (jy) would be ignored, and every row solved as chains. For planes with this "
        "coupling, pass --columns jx={0}; for chains, list what to use, as in --columns tc,jz",
        at + 1);
  }
  std::string owner = column.errors == Column::Errors::none ? "" : "NAME";
  for (const Use& use : header.uses) {
    const bool is_akin = column.is_akin_to(header.columns[use.value]) || column.mentions(use.name);
    const bool is_spanned = use.value == headed && at <= layout.last_numeric;
    if (is_akin || is_spanned || (owner == "NAME" && use.value + 1 == at)) owner = use.name;
  }
  const auto advice = "if it holds the standard errors of {0}, add {0}_err={1} to --columns";
  if (!owner.empty()) return fmt::format(fmt::runtime(advice), owner, at + 1);
  const bool is_j =
      name.starts_with("jp") || name.starts_with("jint") || (name[0] == 'j' && name.size() < 4);
  return is_j ? "it looks like a coupling, but has no part in the result" : "";
}

void warn_of_other_columns(const Layout& layout, Cells& warnings) {
  const Header& header = layout.header;
  std::size_t headed = 0;
  for (std::size_t at = 0; at < header.columns.size(); ++at) {
    if (!header.columns[at].heading.empty()) headed = at;
    if (std::ranges::count(header.read, at) + std::ranges::count(header.masks, at) > 0) continue;
    const std::string advice = advice_on(layout, at, headed);
    if (!advice.empty()) warnings.push_back(header.place_of(at) + " is only copied; " + advice);
  }
}

bool has_plain_headings(const Header& header) {
  return std::ranges::all_of(header.uses, [&](const Use& use) {
    const Column& column = header.columns[use.value];
    const bool is_only_its_name =
        column.name == use.name && column.heading.size() == use.name.size();
    return is_only_its_name && column.unit.empty() && !use.error;
  });
}

std::string reading_of(const Header& header, const std::string& energy) {
  Cells readings;
  for (const Use& use : header.uses) {
    std::string reading = use.name + " from " + header.place_of(use.value);
    const std::string unit = unit_for(use, energy);
    if (!unit.empty()) reading += " in " + unit;
    if (use.error) reading += " with standard errors from " + header.place_of(*use.error);
    readings.push_back(reading);
  }
  if (energy.empty()) readings.emplace_back("with no unit");
  return fmt::format("reading {}", fmt::join(readings, ", "));
}

}  // namespace

Unit Layout::account(Unit given) const {
  refuse_conflicting_columns(header);
  const std::string energy = unit_of_couplings(header, given);
  const Unit unit = find_unit(energy).value_or(Unit::none);
  Cells warnings = warnings_;
  check_columns_in_use(header, energy, warnings);
  if (unit == Unit::none && !energy.empty()) {
    warnings.push_back(
        fmt::format("the unit '{}' was not understood, so kTc is taken to be in it too", energy));
  }
  warn_of_other_columns(*this, warnings);
  if (!has_headings_ || !has_plain_headings(header)) output::complain(reading_of(header, energy));
  std::ranges::for_each(warnings, output::complain);
  return unit;
}

}  // namespace isingtc::cli
