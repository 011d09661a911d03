#include "cli/table/account.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/front_end.hpp"
#include "output/console.hpp"

namespace isingtc::cli {
namespace {

/// The unit that all the couplings state, if any. Jx/J may be a ratio, so joules are never assumed.
std::string common_unit(const Header& header) {
  std::set<std::string> stated;
  for (const Use& use : header.uses) {
    if (use.kind == Role::Kind::energy) stated.insert(header.columns[use.value].unit);
  }
  return stated.size() == 1 && !stated.contains("J") ? *stated.begin() : "";
}

/// Checks one column of `use` against the unit that it is read in, and gives what is left over.
std::string left_over_in(const Header& header, const Use& use, std::size_t cell,
                         const std::string& unit) {
  const Column& column = header.columns[cell];
  const auto refuse = [&](const std::string& cause) {
    throw InvalidInput(fmt::format("{}: {}", header.place_of(cell), cause));
  };
  if (!column.conflict.empty()) refuse(column.conflict);
  const bool is_understood = cell == use.value
                                 ? column.name == use.name || column.name == use.other_name
                                 : column.errors == Column::Errors::standard ||
                                       column.is_error_of(use.name) ||
                                       column.is_error_of(header.columns[use.value].name);
  std::string rest = is_understood ? "" : column.left_over;
  if (use.kind == Role::Kind::ratio && unit_in(column.unit).empty()) {
    if (!is_among(column.unit, "- 1 Jy/Jx jy/jx dimensionless")) rest += " " + column.unit;
  } else if (!column.unit.empty() && column.unit != unit) {
    refuse(fmt::format("it states '{}', {}; change that if it is not its unit", column.unit,
                       use.kind == Role::Kind::ratio ? "but is read as a plain number"
                       : unit.empty() ? "which needs the same --unit for every coupling"
                                      : "but is read in " + unit));
  }
  return std::string(trimmed(rest));
}

/// Why an unused column may have been meant to bear on the result, or nothing.
std::string advice_on(const Layout& layout, std::size_t cell) {
  const auto& [roles, uses, columns] =
      std::tie(layout.roles, layout.header.uses, layout.header.columns);
  const std::string& name = columns[cell].name;
  const auto is_lacking = [&](const Role& role) {
    return role.sought && std::ranges::count(uses, role.name, &Use::name) == 0;
  };
  const bool holds_units =
      cell < layout.first_row.size() && !unit_in(layout.first_row[cell]).empty();
  if (name.ends_with("unit") || name.ends_with("units") || holds_units ||
      (name.empty() && !columns[cell].unit.empty())) {
    return "--unit holds for every row";
  }
  if (is_among(name, "convention conventions")) return "--convention holds for every row";
  if (is_among(name, "s spin doublet")) return "--doublet holds for every row";
  for (const Role& role : roles) {
    if (!is_lacking(role) || !columns[cell].mentions(role.name)) continue;
    return fmt::format("if it is {0}, add {0}={1} to --columns", role.name, cell + 1);
  }
  if (name == "jy" && std::ranges::count_if(roles, is_lacking) == 2) {
    throw InvalidInput(fmt::format(
        "column {0} (jy) would be ignored, and every row solved as chains. For planes with this "
        "coupling, pass --columns jx={0}; for chains, list what to use, as in --columns tc,jz",
        cell + 1));
  }
  auto use = std::ranges::find_if(uses, [&](const Use& one) {
    const Column& used = columns[one.value];
    return std::ranges::any_of(std::array{one.name, used.name, used.symbol}, [&](auto& part) {
      return !part.empty() && columns[cell].mentions(part);
    });
  });
  const bool has_errors = columns[cell].errors != Column::Errors::none;
  if (use == uses.end() && has_errors) use = std::ranges::find(uses, cell - 1, &Use::value);
  if (use != uses.end() || has_errors) {
    return fmt::format("if it holds the standard errors of {0}, add {0}_err={1} to --columns",
                       use != uses.end() ? use->name : "NAME", cell + 1);
  }
  const bool is_coupling = name.starts_with('j') &&
                           (name.size() < 4 || name.starts_with("jp") || name.starts_with("jint"));
  return is_coupling ? "it looks like a coupling, but has no part in the result" : "";
}

}  // namespace

Unit account_for(const Layout& layout, Unit given) {
  const Header& header = layout.header;
  if (!header.conflict.empty()) throw InvalidInput(header.conflict);
  const std::string energy =
      given == Unit::none ? common_unit(header) : std::string(name_of(given));
  const Unit unit = find_unit(energy).value_or(Unit::none);
  Cells readings;
  Cells warnings = layout.warnings;
  bool is_plain = layout.has_headings;
  for (const Use& use : header.uses) {
    const std::string own = use.kind == Role::Kind::ratio                          ? ""
                            : use.kind == Role::Kind::energy || unit == Unit::none ? energy
                                                                                   : "K";
    for (const std::size_t cell : std::set{use.value, use.error.value_or(use.value)}) {
      const std::string rest = left_over_in(header, use, cell, own);
      if (rest.empty()) continue;
      warnings.push_back(
          fmt::format("{}: '{}' was not understood, and is taken for part of the name",
                      header.place_of(cell), rest));
    }
    const Column& column = header.columns[use.value];
    is_plain = is_plain && column.heading.size() == use.name.size() && column.name == use.name &&
               column.unit.empty() && !use.error;
    readings.push_back(fmt::format(
        "{} from {}{}{}", use.name, header.place_of(use.value), own.empty() ? "" : " in " + own,
        use.error ? " with standard errors from " + header.place_of(*use.error) : ""));
  }
  if (unit == Unit::none && !energy.empty()) {
    warnings.push_back(
        fmt::format("'{}' was not understood as a unit, so kTc is taken to be in it too", energy));
  }
  for (std::size_t cell = 0; cell < header.columns.size(); ++cell) {
    if (std::ranges::count(header.read, cell) + std::ranges::count(header.masks, cell) > 0)
      continue;
    const std::string advice = advice_on(layout, cell);
    if (!advice.empty()) warnings.push_back(header.place_of(cell) + " is only copied; " + advice);
  }
  if (!is_plain) {
    output::complain(fmt::format("reading {}{}", fmt::join(readings, ", "),
                                 energy.empty() ? ", with no unit" : ""));
  }
  std::ranges::for_each(warnings, output::complain);
  return unit;
}

}  // namespace isingtc::cli
