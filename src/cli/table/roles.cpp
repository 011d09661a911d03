#include "cli/table/roles.hpp"

#include <charconv>

#include "cli/table/heading.hpp"
#include "cli/table/records.hpp"

namespace isingtc::cli {
namespace {

/// An item of --columns.
struct Assignment {
  std::string* slot;  ///< where in the roles it belongs; null if it does not say
  std::string_view choice;
};

/// An item says where it belongs by starting with "NAME=", for a role or its error.
Assignment assignment_in(std::string_view item, Roles& roles) {
  const std::size_t equals = item.find('=');
  if (equals == item.npos) return {nullptr, item};
  const Heading named(item.substr(0, equals));
  const std::string_view choice = trimmed(item.substr(equals + 1));
  for (Role& role : roles) {
    if (named.name == role.name) return {&role.chosen, choice};
    if (named.is_error_of(role.name)) return {&role.chosen_error, choice};
  }
  return {nullptr, item};
}

/// Whether all the items are sound, and leave no required role without a column.
bool assign_columns(Roles& roles, const Cells& items) {
  std::size_t listed = 0;
  for (const std::string& item : items) {
    auto [slot, choice] = assignment_in(trimmed(item), roles);
    if (slot == nullptr) {
      if (listed == roles.size()) return false;
      slot = &roles[listed].chosen;
      ++listed;
    }
    if (!slot->empty() || choice.empty() || position_in(choice) == 0U) return false;
    *slot = choice;
  }
  for (Role& role : roles) {
    role.sought = listed == 0 || !role.chosen.empty();  // a list in order is the whole list
    if (role.required && !role.sought) return false;
  }
  return true;
}

}  // namespace

void choose_columns(Roles& roles, std::string_view list) {
  const Record items = split(list, Delimiter::comma);
  if (items.fault.empty() && !items.cells.empty() && assign_columns(roles, items.cells)) return;
  Cells names;
  for (const Role& role : roles) names.push_back(role.name);
  fail("--columns takes the headings, or positions from 1, of {}, each once; not '{}'",
       fmt::join(names, ", "), list);
}

Roles roles_of(Problem problem) {
  using enum Role::Kind;
  if (problem == Problem::temperature) return {{"jx"}, {"jy"}, {"jz"}};
  return {{"tc", temperature, true, "tn"},
          {"jz"},
          {"jx", energy, false},
          {"ratio", ratio, false, "jy/jx"}};
}

bool are_all_positions(const Roles& roles) {
  return std::ranges::all_of(roles, [](const Role& role) {
    return role.chosen.empty() ? !role.required : position_in(role.chosen).has_value();
  });
}

std::optional<std::size_t> position_in(std::string_view choice) {
  std::size_t position = 0;
  const auto [end, error] = std::from_chars(choice.data(), choice.data() + choice.size(), position);
  if (error != std::errc() || end != choice.data() + choice.size()) return std::nullopt;
  return position;
}

}  // namespace isingtc::cli
