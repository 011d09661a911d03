#pragma once

#include "cli/table/records.hpp"

namespace isingtc::cli {

/// The most lines that may stand above a header, or between it and its first rows.
inline constexpr std::size_t longest_title = 1000;

struct SampleRow {
  std::size_t line;
  std::string_view text;  ///< of its first line
  Cells cells;
};

/// The first rows of a table, which settle what its header leaves open.
using Sample = std::vector<SampleRow>;

/// The first records from `line` on that have numbers, and are no comments.
Sample sample_from(Text& text, std::size_t line, Delimiter delimiter);

std::size_t count_of_width(const Sample& rows, std::size_t width);

}  // namespace isingtc::cli
