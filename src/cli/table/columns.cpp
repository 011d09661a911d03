#include "cli/table/columns.hpp"

#include "cli/table/unit_names.hpp"

namespace isingtc::cli {

Columns::Columns(const Cells& cells, const Roles& roles) : headings(cells.begin(), cells.end()) {
  find_values(roles);
  find_errors();
  find_bare_errors();
}

/// The first column that passes the test. A second one is its rival.
template <class Test>
std::optional<std::size_t> Columns::find(const Test& test) {
  std::optional<std::size_t> first;
  for (std::size_t column = 0; column < width(); ++column) {
    if (!test(column)) continue;
    if (first) {
      rivals = place_of(*first) + " and " + place_of(column);
      break;
    }
    first = column;
  }
  return first;
}

/// Beside a plain "Jx", a "Jx (fit)" is just another column.
std::optional<std::size_t> Columns::find_named(const std::string& name) {
  const Heading wanted(name);
  if (wanted.name.empty()) return std::nullopt;
  const auto same = find([&](std::size_t column) {
    const Heading& one = headings[column];
    return one.name == wanted.name && (wanted.is_bare ? one.is_bare : one.unit == wanted.unit);
  });
  if (same || !wanted.is_bare) return same;
  return find([&](std::size_t column) { return headings[column].name == wanted.name; });
}

std::optional<std::size_t> Columns::find_chosen(const std::string& choice) {
  if (const auto position = position_in(choice)) {
    return *position <= width() ? std::optional(*position - 1) : std::nullopt;
  }
  const auto exact = find([&](std::size_t column) { return headings[column].text == choice; });
  return exact ? exact : find_named(choice);
}

void Columns::find_values(const Roles& roles) {
  for (std::size_t index = 0; index < roles.size(); ++index) {
    const Role& role = roles[index];
    if (!role.sought) continue;
    const bool is_chosen = !role.chosen.empty();
    auto value = is_chosen ? find_chosen(role.chosen) : find_named(role.name);
    if (!value && !is_chosen) value = find_named(role.other_name);
    if (value) {
      sources.push_back({role, index, *value});
      used.push_back(*value);
    } else if (is_chosen || role.required) {
      missing.push_back(is_chosen ? role.chosen : role.name);
    }
  }
}

void Columns::find_errors() {
  for (Source& source : sources) {
    const std::string& chosen = source.role.chosen_error;
    const auto heads_its_errors = [&](std::size_t column) {
      const bool is_a_value = std::ranges::count(sources, column, &Source::value) > 0;
      return !is_a_value && headings[column].is_error_of(headings[source.value].name);
    };
    source.error = chosen.empty() ? find(heads_its_errors) : find_chosen(chosen);
    if (source.error) {
      used.push_back(*source.error);
    } else if (!chosen.empty()) {
      missing.push_back(chosen);
    }
  }
}

/// A column "error" belongs to the value before it. But a lone one after all the values may belong
/// to any of them, or to none.
void Columns::find_bare_errors() {
  if (sources.empty()) return;
  const auto has_bare_error = [&](const Source& source) {
    const std::size_t next = source.value + 1;
    return !source.error && next < width() && !is_used(next) && headings[next].is_bare_error();
  };
  const std::size_t last = std::ranges::max(sources, {}, &Source::value).value;
  const bool has_inner_one = std::ranges::any_of(
      sources, [&](const Source& source) { return source.value < last && has_bare_error(source); });
  if (!has_inner_one) return;
  std::vector<std::size_t> found;
  for (Source& source : sources) {
    if (!has_bare_error(source)) continue;
    source.error = source.value + 1;
    found.push_back(source.value + 1);
  }
  used.insert(used.end(), found.begin(), found.end());
}

bool Columns::is_used(std::size_t column) const {
  return std::ranges::count(used, column) > 0;
}

std::size_t Columns::count_numbers(const Cells& row) const {
  return std::ranges::count_if(sources, [&](const Source& source) {
    return source.role.required && source.value < row.size() && looks_numeric(row[source.value]);
  });
}

bool Columns::has_numbers(const Cells& row) const {
  const auto is_required = [](const Source& source) { return source.role.required; };
  return std::cmp_equal(count_numbers(row), std::ranges::count_if(sources, is_required));
}

bool Columns::fits(const Cells& row) const {
  return row.size() == width() && has_numbers(row);
}

bool Columns::is_row_of_units(const Cells& row) const {
  const auto has_unit = [&](std::size_t column) {
    if (column >= row.size()) return false;
    return is_unit(row[column]) || is_bracketed(row[column]) || has_scaling(row[column]);
  };
  return count_numbers(row) == 0 && std::ranges::any_of(used, has_unit);
}

std::string Columns::place_of(std::size_t column) const {
  if (column >= width() || headings[column].text.empty())
    return fmt::format("column {}", column + 1);
  return fmt::format("column {} ({})", column + 1, headings[column].text);
}

std::string Columns::flag() const {
  Cells items;
  for (const Source& source : sources) {
    const bool is_in_order = source.role_index == items.size();
    items.push_back(
        fmt::format("{}{}", is_in_order ? "" : source.role.name + "=", source.value + 1));
  }
  for (const Source& source : sources) {
    if (source.error)
      items.push_back(fmt::format("{}_err={}", source.role.name, *source.error + 1));
  }
  return fmt::format("--columns {}", fmt::join(items, ","));
}

}  // namespace isingtc::cli
