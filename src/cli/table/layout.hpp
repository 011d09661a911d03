#pragma once

#include "cli/table/prose.hpp"
#include "cli/table/sample.hpp"

namespace isingtc::cli {

/// How a table is laid out, as its first lines show.
class Layout {
 public:
  /// Finds the header, and drops all that stands above the rows. Where every column is chosen by
  /// position there need be none, and one is made up. Throws InvalidInput if there is no table.
  Layout(LineReader& lines, Roles sought);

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
  bool has_headings = true;         ///< or else they are made up
  Cells first_row;
  Cells warnings;
  std::set<std::string> remarked_units;  ///< those that titles and comments have spoken of

 private:
  /// The header, and what stands above it.
  struct Top {
    Record headings;
    Line header_line{};
    Line line_over{};  ///< empty if the header is the first
    Cells above{};
  };

  // layout.cpp
  Top take_top();
  void choose_delimiter(const Record& headings);
  void settle_mark(Record& headings);
  void take_columns(const Top& top);
  void warn_of_unread_lines(const Top& top);
  [[nodiscard]] bool may_give_units(const Line& line) const;
  void measure_rows(const Sample& rows);
  void check_row_labels(const Sample& rows);
  void warn_of(const Line& line);

  // layout_by_positions.cpp
  Record find_by_positions();
  Record find_first_full_row();
  void refuse_to_read_row_numbers(const Record& headings, const Sample& rows);
  Record make_up_headings(std::size_t first, std::size_t width);

  // layout_units.cpp
  Cells units_at(std::size_t index, const Header& under);
  Cells take_row_of_units(const Header& under);
  Header with_units(Header headed, const Cells& above, const Cells& units);

  // layout_repeats.cpp
  [[nodiscard]] bool is_another_header(const Header& again, const Line& line) const;
  void skip_repeated_header(const Record& headings, const Header& again, const Cells& comments);
  bool skip_repeated_units();

  LineReader& lines_;
  char heading_delimiter_ = ',';  ///< may differ where the header is a comment
  Header as_headed_ = header;     ///< before any units were added
  Cells units_;                   ///< the row of them under the header, if any
};

}  // namespace isingtc::cli
