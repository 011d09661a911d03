#include "cli/table/roles.hpp"

#include <algorithm>
#include <charconv>

#include <fmt/format.h>

#include "cli/table/cells.hpp"
#include "cli/table/heading.hpp"
#include "isingtc/error.hpp"

namespace isingtc::cli {
namespace {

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

}  // namespace

std::optional<std::size_t> position_in(std::string_view choice) {
  std::size_t position = 0;
  const auto [end, error] = std::from_chars(choice.data(), choice.data() + choice.size(), position);
  if (error != std::errc() || end != choice.data() + choice.size()) return std::nullopt;
  return position;
}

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

}  // namespace isingtc::cli
