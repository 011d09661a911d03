#include "cli/table/summary.hpp"

namespace isingtc::cli {
namespace {

/// As "Jx" is, but not "J_x", "Jx (K)" or "TN".
bool has_plain_headings(const Columns& columns) {
  return std::ranges::all_of(columns.sources, [&](const Source& source) {
    const Heading& heading = columns.headings[source.value];
    return heading.name == source.role.name && heading.text.size() == heading.name.size();
  });
}

/// As in "columns 2, 4, 6 (Fehler), 7 (year)". Neighbours in the list share an equal heading.
std::string list_of(const std::vector<std::size_t>& list, const Columns& columns,
                    bool with_headings) {
  const auto heading_of = [&](std::size_t i) { return columns.headings[list[i]].text; };
  Cells items;
  for (std::size_t i = 0; i < list.size(); ++i) {
    const bool is_shared = i + 1 < list.size() && heading_of(i + 1) == heading_of(i);
    const bool is_made_up = columns.headings[list[i]].name.empty();
    items.push_back(std::to_string(list[i] + 1));
    if (with_headings && !is_shared && !is_made_up)
      items.back() += fmt::format(" ({})", heading_of(i));
  }
  return fmt::format("{} {}", items.size() == 1 ? "column" : "columns", fmt::join(items, ", "));
}

/// As in "tc = 30 +- 1 K".
std::string reading_of(const Source& source, const Row& row, const std::string& unit) {
  const std::string& name = source.role.name;
  if (is_absent(row.cells[source.value])) return name + " = none";
  std::string text = name + " = " + row.cells[source.value];
  if (source.error && !is_absent(row.cells[*source.error]))
    text += " +- " + row.cells[*source.error];
  return unit.empty() ? text : text + ' ' + unit;
}

}  // namespace

std::string summary_of(const Header& header, const std::vector<Row>& first_rows,
                       const std::vector<std::size_t>& unused) {
  const Columns& columns = header.columns;
  const bool is_plain = has_plain_headings(columns);
  const bool has_errors = columns.used.size() > columns.sources.size();
  if (is_plain && !has_errors && unused.empty()) return "";

  const auto row = std::ranges::find_if(first_rows, [&](const Row& one) {
    return one.problem.empty() && columns.has_numbers(one.cells);
  });
  Cells readings;
  std::vector<std::size_t> values;
  std::string errors;
  for (const Source& source : columns.sources) {
    const std::string unit = header.units.of(source.role.kind);
    readings.push_back(row == first_rows.end() ? source.role.name : reading_of(source, *row, unit));
    values.push_back(source.value);
    if (!source.error) continue;
    errors += fmt::format(", the standard errors of {} from {}", source.role.name,
                          list_of({*source.error}, columns, /*with_headings=*/true));
  }
  return fmt::format("reading {} from {}{}{}", fmt::join(readings, ", "),
                     list_of(values, columns, /*with_headings=*/!is_plain), errors,
                     unused.empty() ? "" : "; " + unused_text(columns, unused));
}

std::string unused_text(const Columns& columns, const std::vector<std::size_t>& unused) {
  return "not used: " + list_of(unused, columns, /*with_headings=*/true);
}

}  // namespace isingtc::cli
