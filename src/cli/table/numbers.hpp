#pragma once

#include "cli/table/decimal_mark.hpp"

namespace isingtc::cli {

/// Fills the numbers of a row, each with its error, and gives their cells decimal points; or
/// refuses the row.
void read_numbers(Row& row, const Header& header, DecimalMark& mark);

/// Refuses a row that could not be solved: for the first of its numbers that is malformed, or else
/// for `cause`.
void refuse_numbers(Row& row, const Columns& columns, std::string_view cause);

}  // namespace isingtc::cli
