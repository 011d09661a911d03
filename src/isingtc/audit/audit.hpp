#pragma once

#include <string_view>

#include "isingtc/audit/entry.hpp"
#include "isingtc/paper/published.hpp"

namespace isingtc::audit {

/// Audits the entry with this id; failing that, the group it names, such as "table1:0.5"; failing
/// that, every id that starts with it. Throws InvalidInput if there is none.
std::vector<Entry> run(std::string_view selection,
                       const paper::Published& printed = paper::published());

/// The ids that `run` would audit.
std::vector<std::string> ids_of(std::string_view selection);

/// The ids of the entries that fail the audit.
std::vector<std::string> mismatches(const std::vector<Entry>& entries);

}  // namespace isingtc::audit
