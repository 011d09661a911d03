// What the user is told of how a table was read.

#pragma once

#include "cli/table/rows.hpp"

namespace isingtc::cli {

/// Shows the first good row as it was read, and names the `unused` columns, which hold numbers.
/// Empty if there are none, and the headings are the plain names.
std::string summary_of(const Header& header, const std::vector<Row>& first_rows,
                       const std::vector<std::size_t>& unused);

/// As in "not used: columns 2, 4 (g)".
std::string unused_text(const Columns& columns, const std::vector<std::size_t>& unused);

}  // namespace isingtc::cli
