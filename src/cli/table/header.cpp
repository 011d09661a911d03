#include "cli/table/header.hpp"

#include <charconv>

#include <fmt/format.h>

#include "isingtc/error.hpp"

namespace isingtc::cli {
namespace {

std::vector<Column> columns_of(const Cells& headings) {
  if (headings.size() > 100'000)
    throw InvalidInput("a line has more than the limit of 100,000 columns");
  return {headings.begin(), headings.end()};
}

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
  std::string order;
  for (const Role& role : roles) order += (order.empty() ? "" : ", ") + role.name;
  const auto require = [&](bool holds) {
    if (holds) return;
    throw InvalidInput(
        fmt::format("--columns takes the headings, or positions from 1, of {}, each once; not '{}'",
                    order, list));
  };
  Splitter items(',');
  require(items.add(list));
  std::size_t listed = 0;
  for (const std::string& text : items.cells) {
    std::string_view item = trimmed(text);
    std::string* slot = take_named_slot(roles, item);
    if (slot == nullptr && listed < roles.size()) slot = &roles[listed++].chosen;
    require(slot != nullptr && slot->empty() && !item.empty() && position_in(item) != 0U);
    *slot = item;
  }
  for (Role& role : roles) {
    role.sought = listed == 0 || !role.chosen.empty();  // a list in order is the whole list
    require(role.sought || !role.required);
  }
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
    conflict = fmt::format(
        "more than one column serves the same purpose: {} and {}; pick one by its "
        "position with --columns",
        place_of(first - columns.begin()), place_of(second - columns.begin()));
  }
  return first - columns.begin();
}

/// Beside a plain "Jx", a "Jx (fit)" is just another column.
std::optional<std::size_t> Header::find_named(const std::string& name) {
  const Column wanted(name);
  if (wanted.name.empty()) return std::nullopt;
  const auto same = find([&](const Column& column) {
    return column.name == wanted.name &&
           (wanted.is_bare ? column.is_bare : column.unit == wanted.unit);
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

void Header::find_errors(Use& use) {
  const std::string& name = columns[use.value].name;
  use.error = !use.chosen_error.empty() ? find_chosen(use.chosen_error) : find([&](Column& column) {
    return column.is_error_of(name) &&
           std::ranges::count(uses, &column - columns.data(), &Use::value) == 0;
  });
  if (!use.chosen_error.empty() && !use.error) missing.push_back(use.chosen_error);
  if (use.error) read.push_back(*use.error);
}

Header::Header(const Cells& headings, const Roles& roles) : Header(columns_of(headings), roles) {}

Header::Header(std::vector<Column> all, const Roles& roles) : columns(std::move(all)) {
  for (std::size_t index = 0; index < roles.size(); ++index) {
    const Role& role = roles[index];
    if (!role.sought) continue;
    auto value = role.chosen.empty() ? find_named(role.name) : find_chosen(role.chosen);
    if (!value && role.chosen.empty()) value = find_named(role.other_name);
    if (value) {
      uses.push_back({role, index, read.emplace_back(*value)});
    } else if (role.required || !role.chosen.empty()) {
      missing.push_back(role.chosen.empty() ? role.name : role.chosen);
    }
  }
  for (Use& use : uses) find_errors(use);
  for (const std::size_t cell : read) {
    const std::string mask = columns[cell].heading + ".mask";
    if (const auto found = find([&](auto& column) { return column.heading == mask; }))
      masks.push_back(*found);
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
