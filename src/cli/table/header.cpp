#include "cli/table/header.hpp"

namespace isingtc::cli {

Header::Header(std::vector<Column> all, const Roles& roles) : columns(std::move(all)) {
  find_values(roles);
  find_errors();
  find_masks();
}

void Header::find_values(const Roles& roles) {
  for (std::size_t index = 0; index < roles.size(); ++index) {
    const Role& role = roles[index];
    if (!role.sought) continue;
    if (const auto value = find_value(role)) {
      uses.push_back({role, index, *value});
      read.push_back(*value);
    } else if (!role.chosen.empty()) {
      missing.push_back(role.chosen);
    } else if (role.required) {
      missing.push_back(role.name);
    } else {
      unfilled.push_back(role.name);
    }
  }
}

void Header::find_errors() {
  for (Use& use : uses) {
    use.error = find_error(use);
    if (use.error) {
      read.push_back(*use.error);
    } else if (!use.chosen_error.empty()) {
      missing.push_back(use.chosen_error);
    }
  }
}

void Header::find_masks() {
  for (const std::size_t cell : read) {
    const auto mask = std::ranges::find(columns, columns[cell].heading + ".mask", &Column::heading);
    if (mask != columns.end()) masks.push_back(mask - columns.begin());
  }
}

/// The first column that passes the test. A second one is a conflict.
template <class Test>
std::optional<std::size_t> Header::find(const Test& test) {
  const auto first = std::ranges::find_if(columns, test);
  if (first == columns.end()) return std::nullopt;
  const auto second = std::find_if(first + 1, columns.end(), test);
  if (second != columns.end()) {
    conflict = place_of(first - columns.begin()) + " and " + place_of(second - columns.begin());
  }
  return first - columns.begin();
}

std::optional<std::size_t> Header::find_value(const Role& role) {
  if (!role.chosen.empty()) return find_chosen(role.chosen);
  const auto named = find_named(role.name);
  return named ? named : find_named(role.other_name);
}

std::optional<std::size_t> Header::find_error(const Use& use) {
  if (!use.chosen_error.empty()) return find_chosen(use.chosen_error);
  return find([&](const Column& column) {
    const std::size_t at = &column - columns.data();
    const bool is_free = std::ranges::count(uses, at, &Use::value) == 0;
    return is_free && column.is_error_of(columns[use.value].name);
  });
}

/// Beside a plain "Jx", a "Jx (fit)" is just another column.
std::optional<std::size_t> Header::find_named(const std::string& name) {
  const Column wanted(name);
  if (wanted.name.empty()) return std::nullopt;
  const auto same = find([&](const Column& one) {
    return one.name == wanted.name && (wanted.is_bare ? one.is_bare : one.unit == wanted.unit);
  });
  if (same || !wanted.is_bare) return same;
  return find([&](const Column& column) { return column.name == wanted.name; });
}

std::optional<std::size_t> Header::find_chosen(const std::string& choice) {
  if (const auto position = position_in(choice)) {
    return *position <= columns.size() ? std::optional(*position - 1) : std::nullopt;
  }
  const auto exact = find([&](const Column& column) { return column.heading == choice; });
  return exact ? exact : find_named(choice);
}

std::size_t Header::count_numbers(const Cells& row) const {
  return std::ranges::count_if(uses, [&](const Use& use) {
    return use.required && use.value < row.size() && looks_numeric(row[use.value]);
  });
}

bool Header::has_required_numbers(const Cells& row) const {
  return std::cmp_equal(count_numbers(row), std::ranges::count(uses, true, &Use::required));
}

bool Header::is_used(std::size_t column) const {
  return std::ranges::count(read, column) > 0 || std::ranges::count(masks, column) > 0;
}

std::string Header::place_of(std::size_t cell) const {
  const bool is_headed = cell < columns.size() && !columns[cell].heading.empty();
  return fmt::format("column {}{}", cell + 1, is_headed ? " (" + columns[cell].heading + ")" : "");
}

}  // namespace isingtc::cli
