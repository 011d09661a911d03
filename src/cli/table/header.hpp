// The third stage: all that stands above the rows.

#pragma once

#include "cli/table/reading.hpp"
#include "cli/table/units.hpp"

namespace isingtc::cli {

/// Found once, and then only read.
struct Header {
  Roles roles;
  Columns columns;  ///< with the units from outside the headings too
  Units units;
  Delimiter delimiter;          ///< of the rows
  Delimiter heading_delimiter;  ///< may differ where the header is a comment
  bool has_labels;              ///< the first column has no cell in the header's line
  std::string line;             ///< as written; empty if there is no header, or it is a comment
};

/// Drops the lines above the rows. Throws InvalidInput unless the table has one reading, in `given`
/// or else in the unit that it states.
Header read_header(Text& text, const Roles& roles, Unit given);

/// The cells of a line that gives units for the columns, as Origin writes one; else none.
Cells units_at(Text& text, std::size_t line, const Columns& columns, Delimiter delimiter);

/// Throws InvalidInput if there is not one for each column.
void add_units(Columns& columns, const Cells& units, std::size_t line_number);

}  // namespace isingtc::cli
