#pragma once

#include "cli/table/header.hpp"
#include "cli/table/line_reader.hpp"

namespace isingtc::cli {

/// How a table is laid out, as its first lines show.
struct Layout {
  char delimiter;
  char heading_delimiter;  ///< may differ where the header is a comment
  Header header;
  /// The last column that is read, or that may hold a number. Only remarks stand to its right.
  std::size_t last_numeric = 0;
  bool mark_may_be_column = false;  ///< the header starts with a # that was taken for a column

  /// Whether a row has the table's width, and numbers wherever they are required.
  [[nodiscard]] bool fits(const Cells& cells) const;
};

/// Finds the header, and drops it and the lines above. Where every column is chosen by position
/// there need be none, and one is made up. Throws InvalidInput if there is no table.
Layout find_layout(LineReader& lines, const Roles& roles);

/// The cells of one line, as a row or as headings. None if a quote stays open.
Cells row_cells(std::string_view line, char delimiter);
Cells heading_cells(std::string_view line, char delimiter);

/// Whether the first cell is only a comment mark.
bool starts_with_bare_mark(const Cells& cells);

/// Whether `line` starts with #. Other marks count only where it does not fit the table.
bool is_comment(std::string_view line);

}  // namespace isingtc::cli
