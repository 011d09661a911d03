// Entries as text: one with its trail, or many in a list.

#pragma once

#include "isingtc/audit/entry.hpp"

namespace isingtc::audit {

/// The published value, ours and the verdict, and then the steps that led there.
std::vector<Step> full_trail(const Entry& entry);

std::string trail_text(const Entry& entry);

/// The trail of a single entry; or else a line for each, the statements in doubt, and a summary.
std::string audit_text(const std::vector<Entry>& entries);

/// For an entry without a recipe.
std::string why_no_script(const Entry& entry);

}  // namespace isingtc::audit
