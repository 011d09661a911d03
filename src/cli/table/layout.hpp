#pragma once

#include <set>

#include "cli/table/header.hpp"
#include "cli/table/line_reader.hpp"

namespace isingtc::cli {

/// A line read as headings. A spreadsheet's wrapped headings go on over further lines.
struct Headings {
  Headings(LineReader& lines, std::size_t first, char split_at);

  /// Whether the first cell is only a comment mark.
  [[nodiscard]] bool has_mark() const;

  std::size_t index;  ///< of the first line
  std::size_t end;    ///< and past the last
  char delimiter;
  Cells cells;
  std::string remark;  ///< what else the line says
};

/// How a table is laid out, as its first lines show.
class Layout {
 public:
  /// Finds the header, and drops all that stands above the rows. Where every column is chosen by
  /// position there need be none, and one is made up. Throws InvalidInput if there is no table.
  Layout(LineReader& lines, Roles sought);

  /// Whether a row has the table's width, and numbers wherever they are required.
  [[nodiscard]] bool fits(const Cells& cells) const;

  /// Drops the next lines if they repeat the header or its units. Throws InvalidInput if they give
  /// other ones. `comments` are those since the last row.
  bool skip_repeat(const Cells& comments);

  void note_units(std::string_view remark);

  Roles roles;
  Header header;
  char delimiter = ',';
  /// The last column that is read, or that may hold a number. Only remarks stand to its right.
  std::size_t last_numeric = 0;
  bool has_headings = true;
  bool mark_may_be_column = false;  ///< the header starts with a # that was taken for a column
  bool rows_are_wider = false;      ///< all by one cell, as under R's header
  Cells first_row;
  Cells warnings;
  std::set<std::string> remarked_units;  ///< those that titles and comments have spoken of

 private:
  [[nodiscard]] Headings find_by_names() const;
  std::size_t find_first_row();
  std::optional<Headings> find_by_positions();
  Cells made_up_headings();
  [[nodiscard]] std::vector<Cells> sample_rows(char split_at) const;
  [[nodiscard]] Cells units_at(std::size_t index, const Header& under) const;
  void take_above(std::size_t count);
  void settle(const Cells& headings);
  void check_neighbour(const Line& line, bool is_in_its_place);

  LineReader& lines_;
  char heading_delimiter_ = ',';  ///< may differ where the header is a comment
  Cells above_;
  Line nearest_above_;  ///< the last of those that says anything
  Header as_headed_;    ///< before its units were added
  Cells units_;
};

}  // namespace isingtc::cli
