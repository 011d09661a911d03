#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "isingtc/error.hpp"

namespace isingtc::api {

/// The row of a table of methods, units or conventions that has this enumerator as its `id`.
template <class Table, class Enum>
const auto& row_with_id(const Table& table, Enum id) {
  const auto found = std::ranges::find(table, id, [](const auto& row) { return row.id; });
  if (found == table.end()) throw InvalidInput("an option has a value outside its enumeration");
  return *found;
}

template <class Table>
[[noreturn]] void refuse_name(const Table& table, std::string_view kind, std::string_view name) {
  std::string message =
      "unknown " + std::string(kind) + " '" + std::string(name) + "'; choose from";
  for (const auto& row : table) message.append(" ").append(row.name).append(",");
  message.pop_back();
  throw InvalidInput(message);
}

template <class Table>
auto id_named(const Table& table, std::string_view kind, std::string_view name) {
  const auto found = std::ranges::find(table, name, [](const auto& row) { return row.name; });
  if (found == table.end()) refuse_name(table, kind, name);
  return found->id;
}

}  // namespace isingtc::api
