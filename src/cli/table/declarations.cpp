// ECSV declares its columns in YAML, as in "# - {name: jx, unit: meV}". No parser is needed for
// that, since a unit that these few rules cannot place stops the run.

#include "cli/table/column.hpp"

namespace isingtc::cli {
namespace {

/// The values of `key` in a piece of YAML. One that does not follow on its line is "?".
Cells values_of(std::string_view key, std::string_view yaml) {
  Cells values;
  const std::string_view ends = yaml.find('{') < yaml.find("name") ? ":,}" : ":\n";
  for (std::size_t at = 0; (at = yaml.find(':')) != yaml.npos;) {
    const std::string_view before = yaml.substr(0, yaml.find_last_not_of(" \"':", at) + 1);
    yaml = trimmed(yaml.substr(at + 1));
    const bool is_quoted = yaml.starts_with('\'') || yaml.starts_with('"');
    std::string value(yaml.substr(0, is_quoted ? yaml.find(yaml[0], 1) : yaml.find_first_of(ends)));
    std::ranges::replace(value, '\n', ' ');
    if (is_quoted) yaml.remove_prefix(value.size());
    if (before.substr(before.find_last_of(" \n{,\"'") + 1) != key) continue;
    values.emplace_back(value.empty() ? "?" : trimmed(value.substr(is_quoted ? 1 : 0)));
  }
  return values;
}

}  // namespace

Cells add_declared_units(const Cells& above, std::vector<Column>& columns) {
  const auto declares = [](const std::string& line) {
    return line.starts_with("# %ECSV") || (line.starts_with("# - ") && line.find("name:") <= 5);
  };
  if (std::ranges::none_of(above, declares)) return above;
  Cells entries(1), remarks;
  std::string section;
  bool is_meta_first = false;
  std::size_t indent = std::string::npos;  // of the list of columns; a deeper one is in an entry
  for (const std::string& line : above) {
    const std::string text(without_mark(line));
    const bool is_key = line.find(text) <= 2 && text.find(':') != text.npos && text[0] != '-';
    if (is_key) section = text;
    is_meta_first |= line.starts_with("# meta:") && indent == line.npos;
    if (text.find("__serialized_columns__") != text.npos) section = "repeats";
    const bool is_remark = section.starts_with("meta") || line.starts_with("##");
    if (is_remark) remarks.push_back(line);
    if (is_remark || section == "repeats") continue;
    if (text.starts_with("- ") || text == "-") indent = std::min(indent, line.find('-'));
    if (is_key || (text.starts_with('-') && line.find('-') == indent)) entries.emplace_back();
    entries.back() += text + '\n';
  }
  for (const std::string& entry : entries) {
    const Cells names = values_of("name", entry), units = values_of("unit", entry);
    if (units.empty()) remarks.push_back(entry);
    if (units.empty()) continue;
    const auto is_named = [&](const Column& column) { return column.heading == names[0]; };
    if (names.size() != 1 || units[0] == "?" || std::ranges::count_if(columns, is_named) != 1) {
      fail("this declared unit cannot be matched to a column: {}", entry);
    }
    Column& column = *std::ranges::find_if(columns, is_named);
    // Scripts count on the output's headings, which have only ever shown the plainest declarations.
    const bool is_shown = entry.find("name: " + names[0]) < entry.find('\n') && !is_meta_first &&
                          names[0].find_first_of(",}") == entry.npos;
    for (const std::string& unit : units) {
      column.add_unit(unit, is_shown ? unit : "");
      // To Astropy, k is not K but a wavenumber.
      const bool is_other = unit.size() <= 3 && find_unit(unit) && unit != unit_in(unit);
      if (is_other) column.conflict = "it is declared in " + unit + ", not in " + unit_in(unit);
    }
  }
  return remarks;
}

}  // namespace isingtc::cli
