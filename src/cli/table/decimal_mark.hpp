#pragma once

#include <set>

#include "cli/table/cells.hpp"

namespace isingtc::cli {

/// Decides whether a point or a comma is the decimal mark of a table. Only a number such as 1,234
/// or 1.234 needs deciding, since its mark could also group thousands.
class DecimalMark {
 public:
  /// `declared` is the user's mark, if any.
  DecimalMark(std::optional<char> declared, char delimiter)
      : declared_(declared), usual_(delimiter == ';' ? ',' : '.') {}

  /// Notes the marks of a cell that is read.
  void note_used(std::string_view cell);

  /// Another cell counts only while those show no mark, since its "2,3" may be a list.
  void note_unused(std::string_view cell);
  [[nodiscard]] bool is_settled() const { return declared_ || !in_used_.empty(); }

  /// The number with a decimal point. Throws InvalidInput, quoting `cell`, if it is ambiguous.
  [[nodiscard]] std::string with_point(std::string number, std::string_view cell) const;

  /// Says so if a number is read by the usual mark although the table shows both; else empty.
  [[nodiscard]] std::string warning() const;

 private:
  [[nodiscard]] bool marks_decimals(char mark) const;

  std::optional<char> declared_;
  char usual_;
  std::set<char> in_used_;    ///< the marks that can be read only one way, in cells that are read
  std::set<char> in_unused_;  ///< and in the others
  std::string doubtful_;      ///< the first number to be read whose usual mark could group
};

}  // namespace isingtc::cli
