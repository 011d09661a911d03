#include "cli/table/header_checks.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "isingtc/front_end.hpp"
#include "output/console.hpp"

namespace isingtc::cli {
namespace {

/// The flag that a column of this name seems to stand for, or nothing.
std::string_view flag_resembling(std::string_view name) {
  if (name == "unit" || name == "units") return "--unit";
  if (name == "convention" || name == "conventions") return "--convention";
  if (name == "s" || name == "spin" || name == "doublet") return "--doublet";
  return "";
}

void check_unit(const Header& header, std::size_t cell, const std::string& expected, Unit given) {
  const std::string& stated = header.parsed(cell).unit;
  if (stated.empty() || stated == expected) return;
  throw InvalidInput(fmt::format("column {} is headed '{}', {}; rename it if that is not its unit",
                                 cell + 1, header.headings()[cell],
                                 given == Unit::none
                                     ? std::string("which needs the same --unit for every coupling")
                                     : "but is read in " + expected));
}

}  // namespace

Unit unit_of_couplings(const Header& header, Unit given) {
  Cells stated;
  for (const Column& column : header.columns()) {
    if (header.roles()[column.role].kind != Role::Kind::energy) continue;
    stated.push_back(header.parsed(column.value).unit);
  }
  Unit unit = given;
  std::string energy = given == Unit::none ? "" : std::string(name_of(given));
  // "Jx/J" may as well be a ratio to some coupling J, so joules are never assumed.
  if (given == Unit::none && std::ranges::count(stated, stated.front()) == std::ssize(stated) &&
      find_unit(stated.front()) != Unit::joule) {
    energy = stated.front();
    unit = find_unit(energy).value_or(Unit::none);
  }
  for (const Column& column : header.columns()) {
    const Role::Kind kind = header.roles()[column.role].kind;
    if (kind == Role::Kind::ratio) continue;
    const std::string expected = kind == Role::Kind::energy || unit == Unit::none ? energy : "K";
    check_unit(header, column.value, expected, unit);
    if (column.error) check_unit(header, *column.error, expected, unit);
  }
  return unit;
}

void warn_of_unused_columns(const Header& header) {
  for (std::size_t i = 0; i < header.headings().size(); ++i) {
    if (header.is_used(i)) continue;
    if (const std::string_view flag = flag_resembling(header.parsed(i).name); !flag.empty()) {
      output::complain(fmt::format("the {} column is copied but not obeyed; {} holds for every row",
                                   header.headings()[i], flag));
    }
    for (std::size_t role = 0; role < header.roles().size(); ++role) {
      const std::string& name = header.roles()[role].name;
      if (header.roles()[role].sought &&
          std::ranges::count(header.columns(), role, &Column::role) == 0 &&
          header.parsed(i).name.starts_with(name)) {
        output::complain(
            fmt::format("column {0} ({1}) is only copied; if it is {2}, add {2}={0} to --columns",
                        i + 1, header.headings()[i], name));
      }
    }
    const auto before = std::ranges::find(header.columns(), i - 1, &Column::value);
    if (before != header.columns().end() && !before->error && header.parsed(i).mentions_error()) {
      output::complain(
          fmt::format("column {0} ({1}) is only copied; if it holds the errors of {2}, add "
                      "{2}_err={0} to --columns",
                      i + 1, header.headings()[i], header.roles()[before->role].name));
    }
  }
}

}  // namespace isingtc::cli
