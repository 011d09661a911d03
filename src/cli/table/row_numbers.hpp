#pragma once

#include "cli/table/table_reader.hpp"

namespace isingtc::cli {

/// One for each role. An optional role has none where its column or its cell is empty.
using RowNumbers = std::vector<std::optional<Number>>;

/// Reads the numbers of rows, and decides whether a point or a comma is their decimal mark. Only a
/// number such as 1,234 or 1.234 needs deciding, since its mark could also group thousands.
class NumberReader {
 public:
  /// `declared` is the user's decimal mark, if any.
  NumberReader(const Layout& layout, std::optional<char> declared)
      : layout_(layout), declared_(declared) {}

  /// Trims the cells that hold numbers, and notes the marks that can be read only one way.
  void prepare(Row& row);

  /// Joins each value to its error, and gives their cells decimal points, or refuses the row.
  RowNumbers read(Row& row) const;

  /// Refuses the row for `cause`, or for the first of its numbers that is malformed.
  void refuse(Row& row, const RowNumbers& numbers, std::string_view cause) const;

 private:
  [[nodiscard]] std::string normalised(const std::string& cell) const;
  [[nodiscard]] bool is_decimal_mark(char mark) const;

  const Layout& layout_;
  std::optional<char> declared_;
  std::set<char> seen_;
};

}  // namespace isingtc::cli
