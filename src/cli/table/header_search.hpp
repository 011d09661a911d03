#pragma once

#include "cli/table/layout.hpp"

namespace isingtc::cli {

/// Finds the header, and drops it and the lines above. Where every column is chosen by position
/// there need be none, and one is made up. Throws InvalidInput if there is no table.
Layout find_layout(LineReader& lines, const Roles& roles);

}  // namespace isingtc::cli
