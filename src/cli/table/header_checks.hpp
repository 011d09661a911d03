// What a header says besides where the numbers are.

#pragma once

#include "cli/table/header.hpp"
#include "isingtc/isingtc.hpp"

namespace isingtc::cli {

/// `given`, or failing that the unit in the headings of all the couplings. Throws InvalidInput if a
/// heading disagrees.
Unit unit_of_couplings(const Header& header, Unit given);

/// Warns of columns that look as if they bore on the result, and do not. Throws InvalidInput for
/// a column jy that may have been meant to make planes of chains.
void warn_of_unused_columns(const Header& header);

}  // namespace isingtc::cli
