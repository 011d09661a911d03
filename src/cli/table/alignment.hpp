// What the places of the words show, in a table that was printed in aligned columns.

#pragma once

#include <string_view>

namespace isingtc::cli {

/// As R and pandas print a label: the row's first word ends before the first heading begins.
bool starts_left_of(std::string_view header, std::string_view row);

/// Whether the row is aligned on the right with a padded header, and is blank under some heading.
bool has_blank_cell(std::string_view header, std::string_view row);

}  // namespace isingtc::cli
