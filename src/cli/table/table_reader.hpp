#pragma once

#include <deque>
#include <vector>

#include "cli/table/header.hpp"
#include "cli/table/line_reader.hpp"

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

  [[nodiscard]] const Header& header() const { return header_; }
  [[nodiscard]] char delimiter() const { return delimiter_; }

 private:
  [[nodiscard]] bool repeats_header(const Row& row) const;
  bool have_line(std::size_t index);
  Row read_record();

  LineReader lines_;
  std::deque<std::string> ahead_;  ///< lines read while looking for the end of a quoted cell
  Header header_;
  char delimiter_ = ',';
};

}  // namespace isingtc::cli
