// All that a table says of its columns is used, or stops the run, or is reported here.

#include "cli/table/layout.hpp"
#include "output/console.hpp"

namespace isingtc::cli {
namespace {

/// Checks one column of `use` against the unit that it is read in, and gives what is left over.
std::string left_over(const Header& header, const Use& use, std::size_t at,
                      const std::string& unit) {
  const Column& column = header.columns[at];
  if (!column.conflict.empty()) fail("{}: {}", header.place_of(at), column.conflict);
  const bool is_ratio = use.kind == Role::Kind::ratio;
  const bool is_remark = is_ratio && unit_in(column.unit).empty();
  if (!column.unit.empty() && column.unit != unit && !is_remark) {
    const auto* cause = is_ratio ? "but a ratio has none" : "which needs the same --unit for all";
    fail("{} has the unit '{}', {}; change that if it is not its unit", header.place_of(at),
         column.unit, unit.empty() ? cause : "but is read in " + unit);
  }
  const bool is_its_name = column.name == use.name || column.name == use.other_name;
  const bool is_its_error = column.errors == Column::Errors::standard ||
                            column.is_error_of(header.columns[use.value].name);
  const std::string rest = (at == use.value ? is_its_name : is_its_error) ? "" : column.left_over;
  const bool says_more = is_remark && !is_among(column.unit, "- 1 Jy/Jx jy/jx dimensionless");
  return std::string(trimmed(says_more ? rest + ' ' + column.unit : rest));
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

}  // namespace

Unit Layout::account(Unit given) const {
  if (!header.conflict.empty()) {
    fail(
        "more than one column serves the same purpose: {}; pick one by its position with --columns",
        header.conflict);
  }
  std::set<std::string> stated;
  for (const Use& use : header.uses) {
    if (use.kind == Role::Kind::energy) stated.insert(header.columns[use.value].unit);
  }
  // "Jx/J" may as well be a ratio to some coupling J, so joules are never assumed.
  std::string energy = stated.size() == 1 && !stated.contains("J") ? *stated.begin() : "";
  if (given != Unit::none) energy = name_of(given);
  const Unit unit = find_unit(energy).value_or(Unit::none);
  Cells readings, said = warnings_;
  bool is_plain = has_headings_;
  for (const Use& use : header.uses) {
    std::string own = use.kind == Role::Kind::ratio ? "" : energy;
    if (use.kind == Role::Kind::temperature && unit != Unit::none) own = "K";
    for (const std::size_t at : std::set{use.value, use.error.value_or(use.value)}) {
      const std::string rest = left_over(header, use, at, own);
      if (rest.empty()) continue;
      said.push_back(header.place_of(at) + ": '" + rest + "' was not understood, and is ignored");
    }
    const Column& column = header.columns[use.value];
    is_plain &= column.name == use.name && column.heading.size() == use.name.size();
    is_plain &= column.unit.empty() && !use.error;
    readings.push_back(use.name + " from " + header.place_of(use.value));
    if (!own.empty()) readings.back() += " in " + own;
    if (use.error) readings.back() += " with standard errors from " + header.place_of(*use.error);
  }
  if (unit == Unit::none && !energy.empty()) {
    said.push_back("the unit '" + energy + "' was not understood, so kTc is taken to be in it too");
  }
  for (std::size_t at = 0, headed = 0; at < header.columns.size(); ++at) {
    if (!header.columns[at].heading.empty()) headed = at;
    if (std::ranges::count(header.read, at) + std::ranges::count(header.masks, at) > 0) continue;
    const std::string advice = advice_on(*this, at, headed);
    if (!advice.empty()) said.push_back(header.place_of(at) + " is only copied; " + advice);
  }
  if (energy.empty()) readings.emplace_back("with no unit");
  if (!is_plain) output::complain(fmt::format("reading {}", fmt::join(readings, ", ")));
  std::ranges::for_each(said, output::complain);
  return unit;
}

}  // namespace isingtc::cli
