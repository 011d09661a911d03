#pragma once

#include <set>
#include <string>
#include <string_view>

namespace isingtc::cli {

/// Adds the units that a title or comment speaks of, each with its factor, as in "10^-3 eV".
void add_units_in_prose(std::string_view text, std::set<std::string>& units);

}  // namespace isingtc::cli
