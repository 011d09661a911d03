#pragma once

#include <array>
#include <deque>
#include <vector>

#include "cli/line_reader.hpp"

namespace isingtc::cli {

struct Row {
  std::size_t line = 0;  ///< where it starts in the file
  std::vector<std::string> cells;
  std::string problem;  ///< why it cannot be used, with the column; empty if it can
};

/// Reads a delimited table row by row. The header is the first line that names jx, jy and jz, and
/// it decides the delimiter. Lines above it, empty rows and repeats of the header are skipped.
class TableReader {
 public:
  explicit TableReader(std::istream& input);

  std::optional<Row> next();

  [[nodiscard]] const std::vector<std::string>& header() const { return header_; }
  /// Where jx, jy and jz stand.
  [[nodiscard]] const std::array<std::size_t, 3>& coupling_columns() const { return columns_; }
  [[nodiscard]] char delimiter() const { return delimiter_; }

 private:
  bool try_header(const std::string& line, char delimiter);
  bool have_line(std::size_t index);
  Row read_record();

  LineReader lines_;
  std::deque<std::string> ahead_;  ///< lines read while looking for the end of a quoted cell
  std::vector<std::string> header_;
  std::array<std::size_t, 3> columns_{};
  char delimiter_ = ',';
};

/// Without the spaces, ordinary or not, at either end.
std::string trimmed(std::string_view text);

}  // namespace isingtc::cli
