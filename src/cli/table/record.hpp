#pragma once

#include <array>

#include "cli/table/cells.hpp"

namespace isingtc::cli {

/// Stands for bars that also frame each line, as in Markdown.
inline constexpr char framing_bars = '\n';

/// Commas come late since they may be decimal marks, and spaces since they pad the others.
std::array<char, 5> delimiters_for(std::string_view line);

/// The cells of a row or a header. A quote counts only at the start of a cell, so 5" stays as it
/// is. The delimiter ' ' stands for any run of spaces and tabs, and then a lone # starts a comment.
struct Record {
  /// If the line ends inside a quoted cell, the record stays open for the next.
  void add(std::string_view line, std::string_view ending = "");

  /// With no cells if it is open. Between spaces, "Jx (meV)" is one heading.
  Record as_headings() &&;

  /// Whether the first cell is only a comment mark.
  [[nodiscard]] bool has_mark() const;
  [[nodiscard]] std::size_t width_without_mark() const {
    return cells.size() - (has_mark() ? 1 : 0);
  }

  char delimiter;
  std::size_t first = 0;    ///< the index of its first line
  std::size_t end = first;  ///< and of the line after its last
  Cells cells{};
  std::string remark{};          ///< what else its lines say
  std::size_t stray_column = 0;  ///< from 1, of the first cell with text after its closing quote
  bool is_open = false;
  bool starts_with_quote = false;
  bool has_bare_cell = false;    ///< one with text, and no quotes around it
  bool ends_with_space = false;  ///< and spaces are its delimiter
};

/// The cells of one line. None if a quote stays open.
Cells row_cells(std::string_view line, char delimiter);

}  // namespace isingtc::cli
