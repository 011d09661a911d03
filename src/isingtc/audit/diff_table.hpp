// Tables 1 and 2 with both numbers in every cell.

#pragma once

#include "isingtc/audit/entry.hpp"
#include "isingtc/paper/published.hpp"

namespace isingtc::audit {

/// What stands after the published value: "|" and our next three digits, if ours begin with the
/// published ones; " ~ " or " != " and all of ours, if they agree only when rounded or not at all.
/// A "?" follows if there is no proof. Empty for a quoted entry. For the reader's own value, which
/// follows nothing, it is "+" and the value.
std::string ours_beside(const Entry& entry);

/// Within 80 columns. A table that is too wide for that comes in several parts.
std::string table1_text(const paper::Table& printed, const std::vector<Entry>& entries);
std::string table2_text(const paper::Table& printed, const std::vector<Entry>& entries);

/// Only the entries of Table 1 that take the 4 x 4 bar.
std::string cluster_table_text(const paper::Table& printed, const std::vector<Entry>& entries);

}  // namespace isingtc::audit
