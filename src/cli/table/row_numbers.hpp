#pragma once

#include "cli/table/decimal_mark.hpp"
#include "cli/table/table_reader.hpp"

namespace isingtc::cli {

/// One for each role. An optional role has none where its column or its cell is empty.
using RowNumbers = std::vector<std::optional<Number>>;

/// Trims the cells that hold numbers, and shows them to `mark`.
void prepare_numbers(Row& row, const Header& header, DecimalMark& mark);

/// Joins each value to its error, and gives their cells decimal points. Refuses the row if it
/// cannot.
RowNumbers read_numbers(Row& row, const TableReader& table, const DecimalMark& mark);

/// Refuses the row for `cause`, or for the first of its numbers that is malformed.
void refuse_numbers(Row& row, const RowNumbers& numbers, const TableReader& table,
                    std::string_view cause);

}  // namespace isingtc::cli
