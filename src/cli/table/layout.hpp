#pragma once

#include "cli/table/header.hpp"
#include "cli/table/line_reader.hpp"

namespace isingtc::cli {

/// The cells of a line that gives the columns' units, as Origin writes one; none for another line.
Cells unit_row(std::string_view line, char delimiter, const Header& header);

/// How a table is laid out, as its first lines show.
struct Layout {
  char delimiter;
  char heading_delimiter;  ///< may differ where the header is a comment
  Header header;
  /// The last column that is read, or that may hold a number. Only remarks stand to its right.
  std::size_t last_numeric = 0;
  bool mark_may_be_column = false;  ///< the header starts with a # that was taken for a column
  Cells above{};                    ///< the lines above the header

  /// Whether a row has the table's width, and numbers wherever they are required.
  [[nodiscard]] bool fits(const Cells& cells) const;

  [[nodiscard]] Cells units_in(std::string_view line) const {
    return unit_row(line, is_comment(line) ? heading_delimiter : delimiter, header);
  }
};

/// The rows with numbers among the next lines.
std::vector<Cells> sample_rows(LineReader& lines, char delimiter);

/// `lines` stands at the first line under the headings. A row of units is dropped from it.
Layout layout_under(Cells above, Cells headings, char heading_delimiter, LineReader& lines,
                    const Roles& roles);

/// Finds the header, and drops it and the lines above. Where every column is chosen by position
/// there need be none, and one is made up. Throws InvalidInput if there is no table.
Layout find_layout(LineReader& lines, const Roles& roles);

}  // namespace isingtc::cli
