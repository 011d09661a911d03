#include "cli/table/header.hpp"

#include <charconv>

namespace isingtc::cli {
namespace {

/// The position from 1 that `choice` names, or nothing if it is a heading.
std::optional<std::size_t> position_in(std::string_view choice) {
  std::size_t position = 0;
  const auto [end, error] = std::from_chars(choice.data(), choice.data() + choice.size(), position);
  if (error != std::errc() || end != choice.data() + choice.size()) return std::nullopt;
  return position;
}

/// Where "NAME=" at the start of `item` points, if it names a role or its error. Removes that much.
std::string* take_named_slot(Roles& roles, std::string_view& item) {
  const auto equals = item.find('=');
  if (equals == item.npos) return nullptr;
  const Column named(item.substr(0, equals));
  for (Role& role : roles) {
    if (named.name != role.name && !named.is_error_of(role.name)) continue;
    item = trimmed(item.substr(equals + 1));
    return named.name == role.name ? &role.chosen : &role.chosen_error;
  }
  return nullptr;
}

}  // namespace

void choose_columns(Roles& roles, std::string_view list) {
  Record items{','};
  items.add(list);
  bool is_sound = !items.is_open;
  std::size_t listed = 0;
  for (const std::string& text : items.cells) {
    std::string_view item = trimmed(text);
    std::string* slot = take_named_slot(roles, item);
    if (slot == nullptr && listed < roles.size()) slot = &roles[listed++].chosen;
    is_sound &= slot != nullptr && slot->empty() && !item.empty() && position_in(item) != 0U;
    if (is_sound) *slot = item;
  }
  std::string order;
  for (Role& role : roles) {
    order += (order.empty() ? "" : ", ") + role.name;
    role.sought = listed == 0 || !role.chosen.empty();  // a list in order is the whole list
    is_sound &= role.sought || !role.required;
  }
  if (is_sound) return;
  fail("--columns takes the headings, or positions from 1, of {}, each once; not '{}'", order,
       list);
}

bool are_all_positions(const Roles& roles) {
  return std::ranges::all_of(roles, [](const Role& role) {
    return role.chosen.empty() ? !role.required : position_in(role.chosen).has_value();
  });
}

template <class Test>
std::optional<std::size_t> Header::find(const Test& test) {
  const auto first = std::ranges::find_if(columns, test);
  if (first == columns.end()) return std::nullopt;
  if (const auto second = std::find_if(first + 1, columns.end(), test); second != columns.end()) {
    conflict = place_of(first - columns.begin()) + " and " + place_of(second - columns.begin());
  }
  return first - columns.begin();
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

Header::Header(std::vector<Column> all, const Roles& roles) : columns(std::move(all)) {
  for (std::size_t index = 0; index < roles.size(); ++index) {
    const Role& role = roles[index];
    if (!role.sought) continue;
    auto value = role.chosen.empty() ? find_named(role.name) : find_chosen(role.chosen);
    if (!value && role.chosen.empty()) value = find_named(role.other_name);
    if (value) {
      uses.push_back({role, index, read.emplace_back(*value)});
    } else {
      const bool is_optional = !role.required && role.chosen.empty();
      (is_optional ? unfilled : missing).push_back(role.chosen.empty() ? role.name : role.chosen);
    }
  }
  for (Use& use : uses) {
    const auto holds_its_errors = [&](const Column& column) {
      const bool is_free = std::ranges::count(uses, &column - columns.data(), &Use::value) == 0;
      return is_free && column.is_error_of(columns[use.value].name);
    };
    use.error = use.chosen_error.empty() ? find(holds_its_errors) : find_chosen(use.chosen_error);
    if (!use.chosen_error.empty() && !use.error) missing.push_back(use.chosen_error);
    if (use.error) read.push_back(*use.error);
  }
  for (const std::size_t cell : read) {
    const auto mask = std::ranges::find(columns, columns[cell].heading + ".mask", &Column::heading);
    if (mask != columns.end()) masks.push_back(mask - columns.begin());
  }
}

std::size_t Header::count_numbers(const Cells& row) const {
  return std::ranges::count_if(uses, [&](const Use& use) {
    return use.required && use.value < row.size() && looks_numeric(row[use.value]);
  });
}

std::string Header::place_of(std::size_t cell) const {
  const bool is_headed = cell < columns.size() && !columns[cell].heading.empty();
  return fmt::format("column {}{}", cell + 1, is_headed ? " (" + columns[cell].heading + ")" : "");
}

}  // namespace isingtc::cli
