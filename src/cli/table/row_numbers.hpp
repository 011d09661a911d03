#pragma once

#include "cli/table/decimal_mark.hpp"
#include "cli/table/table_reader.hpp"

namespace isingtc::cli {

/// One for each role. An optional role has none where its column or its cell is empty.
using RowNumbers = std::vector<std::optional<Number>>;

/// Reads the numbers of rows.
class NumberReader {
 public:
  /// `declared` is the user's decimal mark, if any.
  NumberReader(const Layout& layout, std::optional<char> declared)
      : layout_(layout), mark_(declared, layout.delimiter) {}

  /// Trims the cells that hold numbers, and notes what the row shows of the decimal mark.
  void prepare(Row& row);

  /// Joins each value to its error, and gives their cells decimal points, or refuses the row.
  RowNumbers read(Row& row) const;

  /// Refuses the row for `cause`, or for the first of its numbers that is malformed.
  void refuse(Row& row, const RowNumbers& numbers, std::string_view cause) const;

  /// A doubt about the rows prepared so far, or nothing.
  [[nodiscard]] std::string warning() const { return mark_.warning(); }

 private:
  [[nodiscard]] std::string normalised(const std::string& cell) const;

  const Layout& layout_;
  DecimalMark mark_;
};

}  // namespace isingtc::cli
