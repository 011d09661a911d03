#pragma once

#include "cli/table/reading.hpp"

namespace isingtc::cli {

/// For roles that are all chosen by position. Throws InvalidInput if no line has their numbers.
Reading reading_without_header(Text& text, const Roles& roles);

}  // namespace isingtc::cli
