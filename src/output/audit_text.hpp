// Entries as text: one with its trail, or many in a list.

#pragma once

#include "isingtc/audit/entry.hpp"

namespace isingtc::output {

/// The trail of a single entry; or else a line for each, the statements in doubt, and a summary.
std::string audit_text(const std::vector<audit::Entry>& entries);

}  // namespace isingtc::output
