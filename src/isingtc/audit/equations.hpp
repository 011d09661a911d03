// An equation as an entry: its display against its function, and that against the Hamiltonian.

#pragma once

#include "isingtc/audit/entry.hpp"
#include "isingtc/paper/displays.hpp"

namespace isingtc::audit {

/// It fails if its display differs from its function, or if its identity does not hold.
Entry judge_equation(const paper::IndexRow& row, const paper::Comparison& display,
                     const std::optional<Entry>& identity);

/// One for each row of the index. Its trail says which of the `others` rest on it.
Tasks equation_tasks(const Tasks& others);

/// Throws ComputationFailed if the index lacks it.
const paper::IndexRow& index_row(const std::string& tag);

/// Whether `tag` is one of `equations`, or is used by one of them.
bool rests_on(const std::vector<std::string>& equations, const std::string& tag);

/// Of an entry of the kind `equation`.
bool is_evaluated(const Entry& equation);
bool display_differs(const Entry& equation);

}  // namespace isingtc::audit
