#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace isingtc::cli {

using Cells = std::vector<std::string>;

/// Stands for bars that also frame each line, as in Markdown.
inline constexpr char framing_bars = '\n';

/// Commas come late since they may be decimal marks, and spaces since they pad the others.
std::array<char, 5> delimiters_for(std::string_view line);

/// Splits lines into cells. A quote counts only at the start of a cell, so 5" stays as it is. The
/// delimiter ' ' stands for any run of spaces and tabs, and then a lone # starts a comment.
class Splitter {
 public:
  explicit Splitter(char delimiter) : delimiter_(delimiter) {}

  /// False if the line ends inside a quoted cell, which the next line then continues.
  bool add(std::string_view line, std::string_view ending = "");

  Cells cells;
  std::string remark;            ///< the comment after them
  std::size_t stray_column = 0;  ///< from 1, of the first cell with text after its closing quote

 private:
  enum class State { between, bare, quoted, closed };

  void add_outside_quotes(char letter);

  char delimiter_;
  State state_ = State::between;
};

/// Rejoins "15.27 +- 0.03" and "15.27 (3)" after a split at spaces, and in headings "Jx (meV)".
void rejoin(Cells& cells, bool are_headings = false);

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

/// The #, %, ! or // that `text` starts with, or nothing; and what follows that.
std::string_view comment_mark(std::string_view text);
std::string_view without_mark(std::string_view text);

/// Whether `line` starts with #. Other marks count only where it does not fit the table.
inline bool is_comment(std::string_view line) {
  return trimmed(line).starts_with('#');
}

/// The cells of one line. None if a quote stays open.
Cells row_cells(std::string_view line, char delimiter);

}  // namespace isingtc::cli
