#include "cli/table/header.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include <fmt/format.h>

#include "cli/console.hpp"
#include "isingtc/front_end.hpp"

namespace isingtc::cli {
namespace {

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
  const Heading name(item.substr(0, equals));
  for (Role& role : roles) {
    if (name.name != role.name && !name.is_error_of(Heading(role.name))) continue;
    item = trimmed(item.substr(equals + 1));
    return name.name == role.name ? &role.chosen : &role.chosen_error;
  }
  return nullptr;
}

/// The flag that a column of this name seems to stand for, or nothing.
std::string_view flag_resembling(std::string_view name) {
  if (name == "unit" || name == "units") return "--unit";
  if (name == "convention" || name == "conventions") return "--convention";
  if (name == "s" || name == "spin" || name == "doublet") return "--doublet";
  return "";
}

}  // namespace

void choose_columns(Roles& roles, std::string_view list) {
  std::string order;
  for (const Role& role : roles) order += (order.empty() ? "" : ", ") + role.name;
  const auto refusal = [&] {
    return InvalidInput(
        fmt::format("--columns takes the headings, or positions from 1, of {}, each once; not '{}'",
                    order, list));
  };
  Splitter items(',');
  if (!items.add(list)) throw refusal();
  std::size_t listed = 0;
  for (const std::string& text : items.cells) {
    std::string_view item = trimmed(text);
    std::string* slot = take_named_slot(roles, item);
    if (slot == nullptr && listed < roles.size()) slot = &roles[listed++].chosen;
    if (slot == nullptr || !slot->empty() || item.empty() || position_in(item) == 0U) {
      throw refusal();
    }
    *slot = item;
  }
  if (listed == 0) return;
  // A list in order is the whole list.
  for (Role& role : roles) {
    if (role.required && role.chosen.empty()) throw refusal();
    role.sought = !role.chosen.empty();
  }
}

bool are_all_positions(const Roles& roles) {
  return std::ranges::all_of(roles, [](const Role& role) {
    return role.chosen.empty() ? !role.required : position_in(role.chosen).has_value();
  });
}

template <class Test>
std::optional<std::size_t> Header::find(const Test& test) {
  std::optional<std::size_t> found;
  for (std::size_t i = 0; i < texts_.size(); ++i) {
    if (!test(i)) continue;
    if (!found) {
      found = i;
    } else if (conflict_.empty()) {
      conflict_ = fmt::format(
          "more than one column serves the same purpose: {} ({}) and {} ({}); pick one by its "
          "position with --columns",
          *found + 1, texts_[*found], i + 1, texts_[i]);
    }
  }
  return found;
}

/// Beside a plain "Jx", a "Jx (fit)" is just another column.
std::optional<std::size_t> Header::find_named(const std::string& name) {
  const Heading wanted(name);
  if (wanted.name.empty()) return std::nullopt;
  const auto same = find([&](std::size_t i) { return headings_[i] == wanted; });
  if (same || !wanted.unit.empty()) return same;
  return find([&](std::size_t i) { return headings_[i].name == wanted.name; });
}

std::optional<std::size_t> Header::find_chosen(const std::string& choice) {
  if (const auto position = position_in(choice)) {
    return *position <= texts_.size() ? std::optional(*position - 1) : std::nullopt;
  }
  const auto exact = find([&](std::size_t i) { return texts_[i] == choice; });
  return exact ? exact : find_named(choice);
}

Header::Header(const Cells& cells, Roles roles) : roles_(std::move(roles)) {
  for (const std::string& cell : cells) {
    texts_.emplace_back(trimmed(cell));
    headings_.emplace_back(cell);
  }
  for (std::size_t index = 0; index < roles_.size(); ++index) {
    const Role& role = roles_[index];
    if (!role.sought) continue;
    auto value = role.chosen.empty() ? find_named(role.name) : find_chosen(role.chosen);
    if (!value && role.chosen.empty()) value = find_named(role.other_name);
    if (value) {
      columns_.push_back({index, *value});
    } else if (role.required || !role.chosen.empty()) {
      missing_.push_back(role.chosen.empty() ? role.name : role.chosen);
    }
  }
  for (Column& column : columns_) {
    const std::string& choice = roles_[column.role].chosen_error;
    column.error = !choice.empty() ? find_chosen(choice) : find([&](std::size_t i) {
      return std::ranges::count(columns_, i, &Column::value) == 0 &&
             headings_[i].is_error_of(headings_[column.value]);
    });
    if (!choice.empty() && !column.error) missing_.push_back(choice);
  }
}

std::size_t Header::last_used() const {
  std::size_t last = 0;
  for (const Column& column : columns_)
    last = std::max({last, column.value, column.error.value_or(0)});
  return last;
}

std::size_t Header::count_numbers(const Cells& row) const {
  return std::ranges::count_if(columns_, [&](const Column& column) {
    return roles_[column.role].required && column.value < row.size() &&
           looks_numeric(row[column.value]);
  });
}

bool Header::has_its_numbers(const Cells& row) const {
  return std::cmp_equal(count_numbers(row), std::ranges::count(roles_, true, &Role::required));
}

bool Header::is_used(std::size_t cell) const {
  return std::ranges::any_of(
      columns_, [&](const Column& column) { return column.value == cell || column.error == cell; });
}

bool Header::names_the_columns_of(const Header& other) const {
  const auto [own, others] = std::ranges::mismatch(headings_, other.headings_);
  const auto is_blank = [](const Heading& heading) { return heading.name.empty(); };
  return std::all_of(own, headings_.end(), is_blank) &&
         std::all_of(others, other.headings_.end(), is_blank);
}

void Header::check_unit(std::size_t cell, const std::string& expected, Unit given) const {
  const std::string& stated = headings_[cell].unit;
  if (stated.empty() || stated == expected) return;
  throw InvalidInput(fmt::format(
      "column {} is headed '{}', {}; rename it if that is not its unit", cell + 1, texts_[cell],
      given == Unit::none ? std::string("which needs the same --unit for every coupling")
                          : "but is read in " + expected));
}

Unit Header::settle_unit(Unit given) const {
  Cells stated;
  for (const Column& column : columns_) {
    if (roles_[column.role].kind != Role::Kind::energy) continue;
    stated.push_back(headings_[column.value].unit);
  }
  Unit unit = given;
  std::string energy = given == Unit::none ? "" : std::string(name_of(given));
  // "Jx/J" may as well be a ratio to some coupling J, so joules are never assumed.
  if (given == Unit::none && std::ranges::count(stated, stated.front()) == std::ssize(stated) &&
      find_unit(stated.front()) != Unit::joule) {
    energy = stated.front();
    unit = find_unit(energy).value_or(Unit::none);
  }
  for (const Column& column : columns_) {
    const Role::Kind kind = roles_[column.role].kind;
    if (kind == Role::Kind::ratio) continue;
    const std::string expected = kind == Role::Kind::energy || unit == Unit::none ? energy : "K";
    check_unit(column.value, expected, unit);
    if (column.error) check_unit(*column.error, expected, unit);
  }
  return unit;
}

void Header::check() const {
  if (!conflict_.empty()) throw InvalidInput(conflict_);
  for (std::size_t i = 0; i < texts_.size(); ++i) {
    if (is_used(i)) continue;
    if (const std::string_view flag = flag_resembling(headings_[i].name); !flag.empty()) {
      complain(fmt::format("the {} column is copied but not obeyed; {} holds for every row",
                           texts_[i], flag));
    }
    for (std::size_t role = 0; role < roles_.size(); ++role) {
      const std::string& name = roles_[role].name;
      if (roles_[role].sought && std::ranges::count(columns_, role, &Column::role) == 0 &&
          headings_[i].name.starts_with(name)) {
        complain(
            fmt::format("column {0} ({1}) is only copied; if it is {2}, add {2}={0} to --columns",
                        i + 1, texts_[i], name));
      }
    }
    const auto before = std::ranges::find(columns_, i - 1, &Column::value);
    if (before != columns_.end() && !before->error && headings_[i].mentions_error()) {
      complain(
          fmt::format("column {0} ({1}) is only copied; if it holds the errors of {2}, add "
                      "{2}_err={0} to --columns",
                      i + 1, texts_[i], roles_[before->role].name));
    }
  }
}

}  // namespace isingtc::cli
