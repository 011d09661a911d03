#pragma once

#include <set>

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
 public:
  TableReader(std::istream& input, const Roles& roles, const std::string& encoding);

  /// Throws InvalidInput if nothing further on can be trusted.
  std::optional<Row> next();

  [[nodiscard]] const Header& header() const { return layout_.header; }
  [[nodiscard]] char delimiter() const { return layout_.delimiter; }
  [[nodiscard]] std::size_t comments() const { return comments_; }
  /// Those that the titles and comments so far have spoken of.
  [[nodiscard]] const std::set<std::string>& remarked_units() const { return remarked_units_; }

  /// As in "column 2 (jy)".
  [[nodiscard]] std::string place_of(std::size_t cell) const;

 private:
  bool skip(const Line& line);
  void note_units(std::string remark);
  [[nodiscard]] bool repeats_header(const Line& line) const;
  Row read_record();
  void fit_to_header(Row& row) const;

  LineReader lines_;
  Layout layout_;
  std::size_t comments_ = 0;
  std::set<std::string> remarked_units_;
};

}  // namespace isingtc::cli
