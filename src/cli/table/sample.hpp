#pragma once

#include "cli/table/header.hpp"
#include "cli/table/line_reader.hpp"

namespace isingtc::cli {

/// The first rows of a table, which settle what its header leaves open.
using Sample = std::vector<Record>;

/// The rows with numbers among the lines from `first` on.
Sample sample_rows(LineReader& lines, char delimiter, std::size_t first = 0);

/// Whether the first cells run 0, 1, 2 or 1, 2, 3, and so on.
bool are_numbered(const Sample& rows);

/// Whether the # that stands alone at the start of a header heads a column of row numbers, and is
/// not just a comment mark. Throws InvalidInput if the rows fit both.
bool mark_heads_a_column(const Cells& headings, const Sample& rows);

/// The last column that is read, or that may hold a number. Only remarks stand to its right.
std::size_t last_numeric_column(const Header& header, const Sample& rows);

}  // namespace isingtc::cli
