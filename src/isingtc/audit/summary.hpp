// What a set of entries comes to, in plain words.

#pragma once

#include "isingtc/audit/entry.hpp"

namespace isingtc::audit {

/// How a statement fares on all its fair readings: "holds", "depends" or "fails".
std::string standing(const Entry& statement);

/// A line for each kind of entry that is there.
std::string summary_text(const std::vector<Entry>& entries);

/// The entries reproduced and the mismatches. Scripts read this line, so its words are fixed.
std::string verdict_line(const std::vector<Entry>& entries);

}  // namespace isingtc::audit
