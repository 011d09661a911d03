#include "cli/table/reading.hpp"

namespace isingtc::cli {
namespace {

/// As in "Jx", but not "J_x" or "TN".
bool has_plain_heading(const Header& header, const Use& use) {
  const Column& column = header.columns[use.value];
  return column.name == use.name && column.heading.size() == use.name.size();
}

bool is_read_plainly(const Layout& layout) {
  const Header& header = layout.header;
  const auto is_plain = [&](const Use& use) {
    return has_plain_heading(header, use) && header.columns[use.value].unit.empty() && !use.error;
  };
  return layout.has_headings && std::ranges::all_of(header.uses, is_plain);
}

}  // namespace

Reading::Reading(const Layout& layout, std::string energy)
    : layout_(layout), energy_(std::move(energy)) {
  for (std::size_t column = 0; column < layout.header.columns.size(); ++column) {
    if (!layout.header.is_used(column)) without_numbers_.push_back(column);
  }
}

void Reading::survey(const Row& row) {
  const std::size_t noted = to_name_.size();
  for (const std::size_t column : without_numbers_) {
    if (holds_a_number(row.cells[column])) to_name_.push_back(column);
  }
  if (to_name_.size() == noted) return;
  std::erase_if(without_numbers_,
                [&](std::size_t column) { return holds_a_number(row.cells[column]); });
}

std::string Reading::take_summary(const std::optional<Row>& first_row) {
  if (to_name_.empty() && is_read_plainly(layout_)) return "";
  std::string line = fmt::format("reading {} from {}", values_in(first_row), sources());
  if (!to_name_.empty()) line += "; not used: " + take_unused();
  return line;
}

std::string Reading::take_addition() {
  return to_name_.empty() ? "" : "with numbers further down, and not used: " + take_unused();
}

/// As in "tc = 30 +- 1 K, jz = 10 meV".
std::string Reading::values_in(const std::optional<Row>& row) const {
  Cells values;
  for (const Use& use : layout_.header.uses) {
    const std::string unit = unit_for(use, energy_);
    std::string value = use.name;
    if (!row) {
      if (!unit.empty()) value += " in " + unit;
    } else if (is_absent(row->cells[use.value])) {
      value += " = none";
    } else {
      value += " = " + row->cells[use.value];
      if (use.error && !is_absent(row->cells[*use.error])) value += " +- " + row->cells[*use.error];
      if (!unit.empty()) value += ' ' + unit;
    }
    values.push_back(value);
  }
  return fmt::format("{}", fmt::join(values, ", "));
}

std::string Reading::sources() const {
  std::vector<std::size_t> values;
  std::string errors;
  for (const Use& use : layout_.header.uses) {
    values.push_back(use.value);
    if (!use.error) continue;
    errors += fmt::format(", the standard errors of {} from {}", use.name, list_of({*use.error}));
  }
  return list_of(values) + errors;
}

/// As in "columns 2, 4, 6 (Fehler), 7 (year)". Neighbours in the list share an equal heading.
std::string Reading::list_of(const std::vector<std::size_t>& columns) const {
  Cells items;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const std::string_view heading = telling_heading(columns[i]);
    const bool is_shared = i + 1 < columns.size() && telling_heading(columns[i + 1]) == heading;
    items.push_back(std::to_string(columns[i] + 1));
    if (!heading.empty() && !is_shared) items.back() += fmt::format(" ({})", heading);
  }
  return fmt::format("{} {}", items.size() == 1 ? "column" : "columns", fmt::join(items, ", "));
}

/// Empty if it is made up, or if all those of the values only repeat the names of their roles.
std::string_view Reading::telling_heading(std::size_t column) const {
  const Header& header = layout_.header;
  if (!layout_.has_headings) return "";
  const bool is_value = std::ranges::count(header.uses, column, &Use::value) > 0;
  const auto is_plain = [&](const Use& use) { return has_plain_heading(header, use); };
  if (is_value && std::ranges::all_of(header.uses, is_plain)) return "";
  const std::string_view heading = header.columns[column].heading;
  return heading.empty() ? "no heading" : heading;
}

std::string Reading::take_unused() {
  std::ranges::sort(to_name_);
  std::string list = list_of(to_name_);
  to_name_.clear();
  return list;
}

}  // namespace isingtc::cli
