#pragma once

#include "isingtc/audit/printed.hpp"

namespace isingtc::audit {

// The tasks refer to `printed`, which must outlive them.
Tasks table_tasks(const paper::Published& printed);
Tasks text_tasks(const paper::Published& printed);
Tasks appendix_tasks(const paper::Published& printed);
Tasks identity_tasks(const paper::Published& printed);

}  // namespace isingtc::audit
