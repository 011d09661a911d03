// The second stage: from lines to cells.

#pragma once

#include "cli/table/cells.hpp"
#include "cli/table/text.hpp"

namespace isingtc::cli {

enum class Delimiter : char {
  tab = '\t',
  semicolon = ';',
  bar = '|',
  comma = ',',
  space = ' ',        ///< a single one, so that a cell may be empty, as R and pandas write it
  spaces = 's',       ///< any run of spaces and tabs; a lone # then starts a remark
  framing_bars = 'f'  ///< with one at each end of the line too, as in Markdown
};

inline bool is_blank(Delimiter delimiter) {
  return delimiter == Delimiter::space || delimiter == Delimiter::spaces;
}

struct Record {
  Cells cells{};
  std::size_t lines = 1;  ///< more if a quoted cell has line breaks
  std::string remark{};
  std::string_view fault{};  ///< what is wrong with the cell after the last of `cells`, if anything
};

/// Those that may part the record which starts with this line, the likeliest first.
std::vector<Delimiter> delimiters_in(std::string_view line);

// These two throw InvalidInput past the limit on columns.

/// The record of one line.
Record split(std::string_view line, Delimiter delimiter);

/// The record that starts this far ahead. One with a fault is that line alone.
Record record_at(Text& text, std::size_t distance, Delimiter delimiter);

}  // namespace isingtc::cli
