#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <utility>
#include <vector>

#include <fmt/ranges.h>

#include "isingtc/front_end.hpp"

namespace isingtc::cli {

using Cells = std::vector<std::string>;

template <class... Parts>
[[noreturn]] void fail(fmt::format_string<Parts...> text, Parts&&... parts) {
  throw InvalidInput(fmt::format(text, std::forward<Parts>(parts)...));
}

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

  char delimiter;
  std::size_t first = 0, end = first;  ///< the indices of its lines
  Cells cells{};
  std::string remark{};          ///< what else its lines say
  std::size_t stray_column = 0;  ///< from 1, of the first cell with text after its closing quote
  bool is_open = false;
};

/// The cells of one line. None if a quote stays open.
Cells row_cells(std::string_view line, char delimiter);

/// Without the spaces, ordinary or not, at either end.
std::string_view trimmed(std::string_view text);

/// With ASCII for the full-width digits, letters and brackets of East Asian keyboards.
std::string narrowed(std::string_view text);

/// Whether `word` is one of those that `list` separates by spaces.
bool is_among(std::string_view word, std::string_view list);

bool is_bracketed(std::string_view cell);

/// Empty, or a word for that as spreadsheets, R, pandas and people write it.
bool is_absent(std::string_view cell);

/// Empty, or only a rule or a fence such as Markdown draws.
bool is_empty_row(const Cells& cells);

/// Judged by its letters alone; it need not be a valid number.
bool looks_numeric(std::string_view cell);

/// What follows the #, %, ! or // that `text` may start with.
std::string_view without_mark(std::string_view text);

/// Whether it has such a mark. Only a # makes a comment of a line that would fit the table.
bool is_marked(std::string_view text);

}  // namespace isingtc::cli
