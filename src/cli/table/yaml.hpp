// ECSV declares its columns in YAML, as in "# - {name: jx, unit: meV}". No parser is needed for
// that, since a unit that these few rules cannot place stops the run.

#pragma once

#include "cli/table/cells.hpp"

namespace isingtc::cli {

/// Stands for a value that does not follow its key on the same line.
inline constexpr std::string_view unseen_value = "?";

/// The values of `key` in a piece of YAML.
Cells values_of(std::string_view key, std::string_view yaml);

/// The lines of one item of a list, without their comment marks and indentation.
std::string joined_yaml(const Cells& lines);

/// The same, less that item's `key` and all that stands under it.
std::string yaml_without(const std::string& key, const Cells& lines);

}  // namespace isingtc::cli
