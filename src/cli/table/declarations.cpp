#include "cli/table/declarations.hpp"

#include <map>

#include <fmt/format.h>

#include "isingtc/front_end.hpp"

namespace isingtc::cli {
namespace {

/// The values of `key` in a piece of YAML. One that does not follow on its line is "?".
Cells values_of(std::string_view key, std::string_view yaml) {
  Cells values;
  const std::string_view ends = yaml.find('{') < yaml.find("name") ? ":,}" : ":\n";
  for (std::size_t at = 0; (at = yaml.find(':')) != yaml.npos;) {
    const std::string_view word = yaml.substr(0, yaml.find_last_not_of(" \"':", at) + 1);
    yaml = trimmed(yaml.substr(at + 1));
    const bool is_quoted = yaml.starts_with('\'') || yaml.starts_with('"');
    const std::size_t end = is_quoted ? yaml.find(yaml[0], 1) : yaml.find_first_of(ends);
    std::string value(yaml.substr(0, end));
    std::ranges::replace(value, '\n', ' ');
    if (is_quoted) yaml.remove_prefix(value.size());
    if (word.substr(word.find_last_of(" \n{,\"'") + 1) != key) continue;
    values.emplace_back(value.empty() ? "?" : trimmed(value.substr(is_quoted ? 1 : 0)));
  }
  return values;
}

}  // namespace

Cells add_declared_units(const Cells& above, std::vector<Column>& columns) {
  const auto declares = [](const std::string& line) {
    return line.starts_with("# %ECSV") || line.starts_with("# - {name:") ||
           line.starts_with("# - name:");
  };
  if (std::ranges::none_of(above, declares)) return above;
  Cells entries(1);
  Cells remarks;
  std::string section;
  std::size_t indent =
      std::string::npos;  // of the list of columns; a deeper one is part of an entry
  for (const std::string& line : above) {
    const std::string text(without_mark(line));
    const bool is_key = line.find(text) <= 2 && text.find(':') != text.npos && text[0] != '-';
    if (is_key || line.find("__serialized_columns__") != line.npos) section = text;
    if (section.starts_with("meta") || line.starts_with("##")) {
      remarks.push_back(line);
    } else if (section.find("__serialized_columns__") == section.npos) {  // these say it again
      if (is_key || (text.starts_with('-') && line.find('-') <= indent)) entries.emplace_back();
      entries.back() += text + '\n';
      if (text.starts_with("- ") || text == "-") indent = std::min(indent, line.find('-'));
    }
  }
  std::multimap<std::string_view, Column*> headed;
  for (Column& column : columns) headed.emplace(column.heading, &column);
  for (const std::string& entry : entries) {
    const Cells names = values_of("name", entry);
    const Cells units = values_of("unit", entry);
    if (units.empty()) remarks.push_back(entry);
    for (const std::string& unit : units) {
      if (names.size() != 1 || headed.count(names[0]) != 1 || unit == "?") {
        throw InvalidInput(
            fmt::format("the declared unit '{}' cannot be matched to a column", unit));
      }
      Column& column = *headed.find(names[0])->second;
      column.add_unit(unit);
      // To Astropy, k is not K but a wavenumber.
      if (unit.size() <= 3 && find_unit(unit) && unit != unit_in(unit)) {
        column.conflict = fmt::format("it is declared in {}, which is not {}", unit, unit_in(unit));
      }
    }
  }
  return remarks;
}

}  // namespace isingtc::cli
