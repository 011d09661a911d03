#pragma once

#include "isingtc/audit/entry.hpp"
#include "isingtc/paper/published.hpp"

namespace isingtc::audit {

// The tasks refer to `printed`, which must outlive them.
std::vector<Task> table_tasks(const paper::Published& printed);
std::vector<Task> text_tasks(const paper::Published& printed);
std::vector<Task> appendix_tasks(const paper::Published& printed);
std::vector<Task> claim_tasks(const paper::Published& printed);

}  // namespace isingtc::audit
