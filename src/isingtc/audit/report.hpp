#pragma once

#include "isingtc/audit/entry.hpp"
#include "isingtc/paper/published.hpp"

namespace isingtc::audit {

/// The whole trail, from the couplings to the verdict.
std::vector<Step> full_trail(const Entry& entry);

std::string trail_text(const Entry& entry);

/// One line for each entry.
std::string list_text(const std::vector<Entry>& entries);

/// The verdicts counted by kind, and each statement that does not simply hold.
std::string counts_text(const std::vector<Entry>& entries);

/// The same, and a last line with the entries reproduced and the mismatches.
std::string summary_text(const std::vector<Entry>& entries);

/// The trail of a single entry, or else the list and the summary.
std::string audit_text(const std::vector<Entry>& entries);

std::vector<Entry> of_kind(std::vector<Entry> entries, Kind kind);

/// The computed values, cut to `width` characters, where the paper has its own. `cells` are the
/// entries of that table, in their order.
std::string table_text(const paper::Table& printed, const std::vector<Entry>& cells, int width);

/// For an entry without a recipe.
std::string why_no_script(const Entry& entry);

/// A table entry that is proven to be the root of its equation, and matches.
bool is_reproduced(const Entry& entry);

}  // namespace isingtc::audit
