#pragma once

#include <set>

#include "cli/table/header.hpp"
#include "cli/table/line_reader.hpp"

namespace isingtc::cli {

/// How a table is laid out, as its first lines show.
class Layout {
 public:
  /// Finds the header, and drops all that stands above the rows. Where every column is chosen by
  /// position there need be none, and one is made up. Throws InvalidInput if there is no table.
  Layout(LineReader& lines, Roles sought);

  /// Says how the columns are read unless that is plain, and warns of what is left over. Gives
  /// `given`, or else the unit that all the couplings state. Throws InvalidInput at a conflict.
  [[nodiscard]] Unit account(Unit given) const;

  /// Whether a row has the table's width, and numbers wherever they are required.
  [[nodiscard]] bool fits(const Cells& cells) const;

  /// Drops the next lines if they repeat the header or its units, and throws InvalidInput if they
  /// give others. `comments` are those since the last row.
  bool skip_repeat(const Cells& comments);

  Roles roles;
  Header header{{}, roles};
  char delimiter = ',';
  /// The last column that is read, or that may hold a number. Only remarks stand to its right.
  std::size_t last_numeric = 0;
  bool mark_may_be_column = false;  ///< the header starts with a # that was taken for a column
  bool rows_are_wider = false;      ///< all by one cell, as under R's header
  Cells first_row;
  std::set<std::string> remarked_units;  ///< those that titles and comments have spoken of

 private:
  Record find_by_names();
  Record find_by_positions();
  Record make_up_headings(std::size_t first);
  std::vector<Cells> sample_rows(char split_at, std::size_t first = 0);
  Cells units_at(std::size_t index, const Header& under);
  Header with_units(Header headed, const Cells& above, const Cells& units);
  void warn_of(const Line& line);

  LineReader& lines_;
  char heading_delimiter_ = ',';  ///< may differ where the header is a comment
  bool has_headings_ = true;
  Header as_headed_ = header;  ///< before any units were added
  Cells units_, warnings_;
};

}  // namespace isingtc::cli
