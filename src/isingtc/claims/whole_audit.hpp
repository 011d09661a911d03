// The reproduction's audit, and with it our judgement of what the paper says.

#pragma once

#include "isingtc/audit/audit.hpp"

namespace isingtc::claims {

struct Evidence;

/// Audits the entries that `audit::select` picks; all of them for an empty selection.
std::vector<audit::Entry> run(const std::string& selection);
std::vector<audit::Entry> run(const std::string& selection, const Evidence& evidence);

/// `audit::script` for the entry with exactly this id.
std::string script_of(const std::string& id);

}  // namespace isingtc::claims
