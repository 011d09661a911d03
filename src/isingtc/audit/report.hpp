#pragma once

#include "isingtc/audit/entry.hpp"

namespace isingtc::audit {

/// The whole trail, from the couplings to the verdict.
std::vector<Step> full_trail(const Entry& entry);

std::string trail_text(const Entry& entry);

/// One line for each entry.
std::string list_text(const std::vector<Entry>& entries);

/// The verdicts counted by group; it fits one screen.
std::string summary_text(const std::vector<Entry>& entries);

/// The part of an id before its first colon.
std::string group_of(const Entry& entry);

/// A value that the paper takes from others, judged by the accuracy claimed for it.
bool is_quoted_value(const Entry& entry);

/// For an entry without a recipe.
std::string why_no_script(const Entry& entry);

/// A table entry that is proven to be the root of its equation, and matches.
bool is_reproduced(const Entry& entry);

}  // namespace isingtc::audit
