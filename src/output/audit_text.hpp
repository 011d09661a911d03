// Entries as text: one with its trail, or many in a list.

#pragma once

#include "isingtc/audit/entry.hpp"

namespace isingtc::output {

/// The published value, ours and the verdict, and then the steps that led there.
std::vector<audit::Step> full_trail(const audit::Entry& entry);

std::string trail_text(const audit::Entry& entry);

/// The trail of a single entry; or else a line for each, the statements in doubt, and a summary.
std::string audit_text(const std::vector<audit::Entry>& entries);

}  // namespace isingtc::output
