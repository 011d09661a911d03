// The fourth stage: the rows under a header.

#pragma once

#include "cli/table/header.hpp"

namespace isingtc::cli {

struct Row {
  std::size_t line = 0;  ///< where it starts in the file
  Cells cells{};         ///< one for each column
  /// One for each role. An optional role has none where its column or its cell is empty.
  std::vector<std::optional<Number>> numbers{};
  std::string problem{};   ///< why it cannot be used, with its place; empty if it can
  bool is_totals = false;  ///< it is the last of its table, and is labelled Total

  /// Keeps the first cause. `place` is as in "column 2 (jy)".
  void refuse(std::string_view place, std::string_view cause);
};

/// Gives the cells of each row. Comments, empty rows and repeats of the header are skipped.
class Rows {
 public:
  Rows(Text& text, const Header& header);

  /// Throws InvalidInput at a line that would change the meaning of the rows below it.
  std::optional<Row> next();

 private:
  Record next_record();
  bool hides_rows(const Record& record);
  [[nodiscard]] bool may_be_shifted(const Cells& cells, std::string_view line) const;
  bool skip(const Record& record);
  bool skip_repeated_header();
  void check_again(const Columns& columns, std::size_t line) const;
  bool ends_at(std::size_t distance);
  void fit_to_header(Row& row) const;

  Text& text_;
  const Header& header_;
  const Columns& columns_;
  std::size_t fewest_cells_;  ///< only remarks stand after these
};

}  // namespace isingtc::cli
