#pragma once

#include "cli/table/reading.hpp"

namespace isingtc::cli {

/// Lists the readings of a table, and gives the one that its first rows fit best. Throws
/// InvalidInput if there is none, or if another fits as well and gives other numbers.
Reading choose_reading(Text& text, const Roles& roles);

}  // namespace isingtc::cli
