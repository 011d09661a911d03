#include "cli/table/header_checks.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "isingtc/front_end.hpp"
#include "output/console.hpp"

namespace isingtc::cli {
namespace {

/// The flag that a column of this name seems to stand for, or nothing.
std::string_view flag_resembling(std::string_view name) {
  if (name.ends_with("unit") || name.ends_with("units")) return "--unit";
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
  const Roles& roles = header.roles();
  const auto is_lacking = [&](const Role& role) {
    return role.sought &&
           std::ranges::count(header.columns(), &role - roles.data(), &Column::role) == 0;
  };
  for (std::size_t i = 0; i < header.headings().size(); ++i) {
    if (header.is_used(i)) continue;
    const std::string& name = header.parsed(i).name;
    const auto warn = [&](const std::string& advice) {
      output::complain(
          fmt::format("column {} ({}) is only copied; {}", i + 1, header.headings()[i], advice));
    };
    const auto role = std::ranges::find_if(
        roles, [&](auto& r) { return is_lacking(r) && name.starts_with(r.name); });
    const auto before = std::ranges::find(header.columns(), i - 1, &Column::value);
    if (const std::string_view flag = flag_resembling(name); !flag.empty()) {
      warn(fmt::format("{} holds for every row", flag));
    } else if (role != roles.end()) {
      warn(fmt::format("if it is {0}, add {0}={1} to --columns", role->name, i + 1));
    } else if (before != header.columns().end() && !before->error &&
               header.parsed(i).mentions_error()) {
      warn(fmt::format("if it holds the errors of {0}, add {0}_err={1} to --columns",
                       roles[before->role].name, i + 1));
    } else if (name == "jy" && std::ranges::count_if(roles, is_lacking) == 2) {
      throw InvalidInput(fmt::format(
          "column {0} (jy) would be ignored, and every row solved as chains. For planes with this "
          "coupling, pass --columns jx={0}; for chains, list what to use, as in --columns tc,jz",
          i + 1));
    } else if (name.starts_with('j') &&
               (name.size() < 4 || name.starts_with("jp") || name.starts_with("jint"))) {
      warn("it looks like a coupling, but has no part in the result");
    }
  }
}

}  // namespace isingtc::cli
