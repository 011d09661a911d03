// One error makes many entries fail. This goes from cause to effect, and names the first.

#pragma once

#include "isingtc/audit/document.hpp"

namespace isingtc::audit {

/// A line for each cause, with its place in `document`; then what else fails, and the trail of the
/// first cause. Some of the entries must have failed.
std::string causes_text(const std::vector<Entry>& entries, const Document& document);

}  // namespace isingtc::audit
