#include "cli/table/header.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "isingtc/error.hpp"

namespace isingtc::cli {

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

void Header::check_for_namesakes() const {
  if (!conflict_.empty()) throw InvalidInput(conflict_);
}

}  // namespace isingtc::cli
