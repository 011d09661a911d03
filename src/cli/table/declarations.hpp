#pragma once

#include "cli/table/column.hpp"

namespace isingtc::cli {

/// Whether this is the first line of an ECSV file, Astropy's annotated CSV.
bool opens_ecsv(std::string_view line);

/// Whether it starts an item of a list in ECSV's YAML.
bool is_ecsv_item(std::string_view line);

/// Adds to `columns` the units that ECSV declares above them, and gives back the other text there.
/// Throws InvalidInput for a unit that cannot be matched to its column.
Cells add_declared_units(const Cells& above, std::vector<Column>& columns);

}  // namespace isingtc::cli
