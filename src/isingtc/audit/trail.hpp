#pragma once

#include "isingtc/audit/entry.hpp"

namespace isingtc::audit {

/// The published value, ours and the verdict, and then the steps that led there.
std::vector<Step> full_trail(const Entry& entry);

std::string trail_text(const Entry& entry);

}  // namespace isingtc::audit
