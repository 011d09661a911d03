#pragma once

#include "cli/table/column.hpp"

namespace isingtc::cli {

/// Adds to `columns` the units that ECSV declares in the lines above them, as in
/// "# - {name: jx, unit: meV}", and gives back the other text. Throws InvalidInput for a unit that
/// cannot be matched to its column.
Cells add_declared_units(const Cells& above, std::vector<Column>& columns);

}  // namespace isingtc::cli
