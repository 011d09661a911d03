#include "cli/table/settings.hpp"

#include "cli/table/unit_names.hpp"

namespace isingtc::cli {
namespace {

/// What the heading of a column of units says before "unit"; nothing for another heading.
std::optional<std::string> stem_of_unit_heading(const Heading& heading) {
  const std::string key = key_of(heading.text);
  const std::size_t at = key.rfind("unit");
  if (at == key.npos ||
      key.find_first_not_of("s12", at + std::string_view("unit").size()) != key.npos) {
    return std::nullopt;
  }
  return key.substr(0, at);
}

/// Whatever its heading. Single letters are no sign, since K is also potassium.
bool holds_energy_units(std::size_t column, const std::vector<Row>& rows) {
  bool has_sign = false;
  for (const Row& row : rows) {
    const std::string& cell = row.cells[column];
    if (!row.problem.empty() || is_absent(cell)) continue;
    if (!is_energy_unit(cell)) return false;
    has_sign = has_sign || cell.size() > 1;
  }
  return has_sign;
}

}  // namespace

Settings::Settings(const Header& header, const Options& options, const std::vector<Row>& first_rows)
    : header_(header), options_(options) {
  for (std::size_t column = 0; column < header.columns.width(); ++column) {
    if (header.columns.is_used(column)) continue;
    if (const auto setting = setting_in(column, first_rows)) settings_.push_back(*setting);
  }
  // Of several columns "unit", each is that of the column before it.
  const auto is_bare_unit = [&](const Setting& setting) {
    return stem_of_unit_heading(header.columns.headings[setting.column]) == "";
  };
  if (std::ranges::count_if(settings_, is_bare_unit) < 2) return;
  std::erase_if(settings_, [&](const Setting& setting) {
    return is_bare_unit(setting) && !header.columns.is_used(setting.column - 1);
  });
  for (Setting& setting : settings_) {
    for (const Source& source : header.columns.sources) {
      const bool follows = source.value + 1 == setting.column || source.error == setting.column - 1;
      if (is_bare_unit(setting) && follows) setting.unit_of = source.role.kind;
    }
  }
}

std::optional<Settings::Setting> Settings::setting_in(std::size_t column,
                                                      const std::vector<Row>& first_rows) const {
  const Columns& columns = header_.columns;
  const Heading& heading = columns.headings[column];
  if (heading.name == "convention") return Setting{column, Kind::convention};
  if (heading.name == "doublet") return Setting{column, Kind::doublet};
  for (const std::size_t used : columns.used) {
    const bool is_mask =
        heading.text.ends_with(".mask") &&
        Heading(replaced(heading.text, ".mask", "")).name == columns.headings[used].name;
    if (is_mask) return Setting{column, Kind::mask};
  }
  const std::optional<std::string> stem = stem_of_unit_heading(heading);
  if (!stem) {
    return holds_energy_units(column, first_rows) ? std::optional(Setting{column, Kind::unit})
                                                  : std::nullopt;
  }
  for (const Source& source : columns.sources) {
    const bool is_its_own = stem == source.role.name || stem == columns.headings[source.value].name;
    if (is_its_own && !stem->empty()) return Setting{column, Kind::unit, source.role.kind};
  }
  if (stem->empty() || is_among(*stem, "j coupling energy")) return Setting{column, Kind::unit};
  return std::nullopt;
}

bool Settings::has(std::size_t column) const {
  return std::ranges::count(settings_, column, &Setting::column) > 0;
}

void Settings::check(Row& row) const {
  for (const Setting& setting : settings_) {
    const std::string& cell = row.cells[setting.column];
    try {
      if (!is_absent(cell)) require_agreement(setting, cell);
    } catch (const InvalidInput& refusal) {
      row.refuse(header_.columns.place_of(setting.column), refusal.what());
    }
  }
}

void Settings::require_agreement(const Setting& setting, const std::string& cell) const {
  if (setting.kind == Kind::mask) {
    if (!is_among(cell, "False false FALSE 0")) fail("it is masked");
  } else if (setting.kind == Kind::unit) {
    if (header_.units.admits(setting.unit_of, is_unit(cell) ? unit_in(cell) : cell)) return;
    const std::string in_use = header_.units.of(setting.unit_of);
    fail("the row is in {}, but the table is read {}; solve it apart, with its own --unit", cell,
         in_use.empty() ? "with no unit" : "in " + in_use);
  } else {
    Options own = options_;
    if (setting.kind == Kind::convention) own.convention = convention_named(cell);
    if (setting.kind == Kind::doublet) own.doublet = cell;
    const std::string in_use = basis_of(options_).hamiltonian;
    if (basis_of(own).hamiltonian == in_use) return;
    fail("the table is read with {}; solve this row apart, with --{} {}", in_use,
         setting.kind == Kind::convention ? "convention" : "doublet", cell);
  }
}

}  // namespace isingtc::cli
