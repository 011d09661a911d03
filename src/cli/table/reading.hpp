#pragma once

#include <map>

#include "cli/table/columns.hpp"
#include "cli/table/sample.hpp"

namespace isingtc::cli {

/// One way to read a table. Lines count from 0.
struct Reading {
  Columns columns;
  Delimiter delimiter;          ///< of the rows
  Delimiter heading_delimiter;  ///< may differ where the header is a comment
  std::size_t header_line;
  std::size_t rows_line;         ///< the line after the header; the same line if there is none
  bool is_commented = false;     ///< the header is
  bool is_quoted = false;        ///< the header is, as R writes it
  bool has_labels = false;       ///< each row starts with a cell that the header has no heading for
  bool may_lack_a_cell = false;  ///< the rows seem to start with labels, but then are too short

  // What the first rows show, once it is tried on them.
  std::size_t first_row = longest_title;
  std::size_t rows_of_its_width = 0;
  std::map<std::size_t, Cells> numbers{};  ///< the cells in use, of each line that has them all

  /// `width` is how many cells it expects in a row.
  void try_on(const Sample& rows, std::size_t width);

  [[nodiscard]] bool has_header() const { return rows_line > header_line; }
};

/// The record of a line that may be a header, without its comment mark. Between runs of spaces,
/// "Jx (meV)" and "Jx in meV" are one heading.
Record headings_at(Text& text, std::size_t line, Delimiter delimiter);

/// Those that have their header on this line, and find their columns in it.
std::vector<Reading> readings_at(Text& text, std::size_t line, const Roles& roles);

/// Any line has the positions of --columns. But numbers there make a row, and units no header.
bool may_head_positions(const Cells& cells, const Columns& columns);

/// Whether it is a row but for its first cell, such as #1, which makes it look like a comment.
bool is_row_with_marked_label(const Columns& columns, const Cells& cells);

}  // namespace isingtc::cli
