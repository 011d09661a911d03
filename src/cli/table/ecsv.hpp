// ECSV, Astropy's annotated CSV, declares its columns in YAML, in the comments above its header.

#pragma once

#include "cli/table/columns.hpp"
#include "cli/table/text.hpp"

namespace isingtc::cli {

inline bool opens_ecsv(std::string_view line) {
  return line.starts_with("# %ECSV");
}

struct Declarations {
  std::size_t lines = 0;  ///< none if no ECSV starts here
  Cells remarks{};        ///< the other texts in them
};

/// Reads the declarations that start this far ahead, and adds their units to `columns`. Throws
/// InvalidInput if they are malformed, or give a unit to no column of the table.
Declarations read_declarations(Text& text, std::size_t distance, Columns& columns);

}  // namespace isingtc::cli
