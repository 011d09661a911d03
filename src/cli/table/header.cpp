#include "cli/table/header.hpp"

#include <algorithm>
#include <cctype>

#include <fmt/format.h>

#include "cli/console.hpp"
#include "isingtc/front_end.hpp"

namespace isingtc::cli {
namespace {

constexpr std::array coupling_names{"jx", "jy", "jz"};

/// "Jx", " JX " and "J_x" all name jx.
std::string column_key(const std::string& heading) {
  std::string key;
  for (const unsigned char letter : trimmed(heading)) {
    if (letter != '_' && letter != ' ' && letter != '#')
      key += static_cast<char>(std::tolower(letter));
  }
  return key;
}

/// The "meV" of "Jx (meV)" or "Jx [meV]"; empty if there is none.
std::string bracketed(const std::string& heading) {
  const auto open = heading.find_first_of("([");
  if (open == std::string::npos || !(heading.ends_with(')') || heading.ends_with(']'))) return "";
  return trimmed(heading.substr(open + 1, heading.size() - open - 2));
}

}  // namespace

std::string trimmed(std::string_view text) {
  for (std::size_t size = 0; size != text.size();) {
    size = text.size();
    for (const std::string_view space : {" ", "\t", "\u00a0", "\u202f", "\u200b", "\ufeff"}) {
      if (text.starts_with(space)) text.remove_prefix(space.size());
      if (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return std::string(text);
}

Header::Header(const std::vector<std::string>& cells) {
  for (const std::string& cell : cells) {
    headings_.push_back(trimmed(cell));
    keys_.push_back(column_key(cell));
  }
  while (!keys_.empty() && keys_.back().empty()) keys_.pop_back();
  for (std::size_t axis = 0; axis < coupling_names.size(); ++axis) {
    const std::string name = coupling_names.at(axis);
    // Beside a plain "Jx", a "Jx (error)" is just another column.
    const bool has_plain = std::ranges::count(keys_, name) > 0;
    for (std::size_t i = 0; i < keys_.size() && !has_plain; ++i) {
      if (keys_[i].starts_with(name) && keys_[i].find_first_of("([") == name.size() &&
          !bracketed(headings_[i]).empty()) {
        keys_[i] = name;
      }
    }
    columns_.at(axis) = std::ranges::find(keys_, name) - keys_.begin();
    if (columns_.at(axis) == keys_.size()) missing_.push_back(name);
  }
}

bool Header::names_the_columns_of(const Header& other) const {
  return keys_ == other.keys_ && std::ranges::all_of(columns_, [&](std::size_t column) {
           return bracketed(headings_[column]) == bracketed(other.headings_[column]);
         });
}

void Header::check(Unit unit) const {
  for (const std::size_t column : columns_) {
    if (std::ranges::count(keys_, keys_[column]) > 1) {
      throw InvalidInput("more than one column is named " + keys_[column]);
    }
    const std::string stated = bracketed(headings_[column]);
    if (!stated.empty() && stated != name_of(unit)) {
      throw InvalidInput(fmt::format(
          "column {} is headed '{}', which needs the same --unit (K, meV or cm-1); for any other "
          "unit, take it out of the heading",
          column + 1, headings_[column]));
    }
  }
  for (const std::string option : {"unit", "convention"}) {
    if (std::ranges::count(keys_, option) + std::ranges::count(keys_, option + "s") > 0) {
      complain(fmt::format("the {0} column is copied but not obeyed; --{0} holds for every row",
                           option));
    }
  }
}

}  // namespace isingtc::cli
