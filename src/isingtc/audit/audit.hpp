// The audit of what the paper computes: its tables, its percentages, its appendix and its closed
// forms. claims/whole_audit.hpp adds what it says.

#pragma once

#include <string_view>

#include "isingtc/audit/entry.hpp"
#include "isingtc/paper/published.hpp"

namespace isingtc::audit {

/// The tasks refer to `printed`, which must outlive them. Throws UnreadableRow if that is not
/// understood.
Tasks reproduction_tasks(const paper::Published& printed);

/// The task with this id; failing that, the group it names, such as "table1:0.5"; failing that,
/// every id that starts with it. Failing all three, it tries the first two with any spelling of the
/// same numbers and headings. An equation may be given as "9" or "(9)". Throws InvalidInput if
/// there is none.
Tasks select(Tasks tasks, const std::string& selection);

/// On all cores. A task that fails gives an entry with its `trouble`, and the others go on.
std::vector<Entry> run_tasks(const Tasks& tasks);

/// The ids of the entries that fail the audit.
std::vector<std::string> mismatches(const std::vector<Entry>& entries);

/// A line for each of those, and for each entry that lacks its proof. Empty if the audit passes.
std::vector<std::string> failures(const std::vector<Entry>& entries);

}  // namespace isingtc::audit
