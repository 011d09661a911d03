#pragma once

#include "cli/table/layout.hpp"

namespace isingtc::cli {

struct Row {
  std::size_t line = 0;  ///< where it starts in the file
  Cells cells{};
  std::string problem{};  ///< why it cannot be used, with its place; empty if it can

  /// `place` is empty, or as in "column 2 (jy)".
  void refuse(std::string_view place, std::string_view cause);
};

/// Reads a table row by row. Comments, empty rows and repeats of the header are skipped, and a row
/// that could be read in two ways comes back with a problem.
class TableReader {
  LineReader lines_;

 public:
  TableReader(std::istream& input, const Roles& roles, const std::string& encoding)
      : lines_(input, encoding), layout(lines_, roles) {}

  /// Throws InvalidInput if nothing further on can be trusted.
  std::optional<Row> next();

  Layout layout;
  std::size_t comments = 0;
  std::size_t comments_like_rows = 0;  ///< those that would be rows, with a label such as #1

 private:
  bool skip(Cells& skipped);
  [[nodiscard]] bool is_surely_a_row(const Line& line, const Cells& cells) const;
  Row read_record();
  bool swallows_a_row(const Record& record);
  void fit_to_header(Row& row) const;
  void refuse_long_row(Row& row) const;
  void refuse_short_row(Row& row) const;
};

}  // namespace isingtc::cli
