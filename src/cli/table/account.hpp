#pragma once

#include "cli/table/layout.hpp"
#include "isingtc/isingtc.hpp"

namespace isingtc::cli {

/// Accounts for all that a table says of its columns. Throws InvalidInput if that conflicts, says
/// how they are read unless it is plain, and warns of what is left over. Gives the unit of the
/// couplings: `given`, or failing that the one which they all state.
Unit account_for(const Layout& layout, Unit given);

}  // namespace isingtc::cli
