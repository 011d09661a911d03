// The reproduction's audit, and with it our judgement of what the paper says.

#pragma once

#include "isingtc/audit/audit.hpp"

namespace isingtc::claims {

struct Evidence;

/// Audits the entries that `audit::select` picks; all of them for an empty selection.
std::vector<audit::Entry> run(const std::string& selection);
std::vector<audit::Entry> run(const std::string& selection, const Evidence& evidence);

/// The whole audit, given the entries of `audit::reproduction_tasks`, which are not proven again.
std::vector<audit::Entry> run_after(const std::vector<audit::Entry>& reproduced);

/// `audit::script` for the one entry that this id selects.
std::string script_of(const std::string& id);

}  // namespace isingtc::claims
