#pragma once

#include "cli/table/header.hpp"
#include "cli/table/line_reader.hpp"

namespace isingtc::cli {

/// The most lines that may stand above a header.
inline constexpr std::size_t longest_title = 1000;

/// A line that may be the header, or null if there are no more. Throws InvalidInput if it shows
/// that the file is no table of ours.
const Line* top_line(LineReader& lines, std::size_t index);

/// The first line that has the headings of all the roles. Throws InvalidInput if there is none.
Record find_header_by_names(LineReader& lines, const Roles& roles);

}  // namespace isingtc::cli
