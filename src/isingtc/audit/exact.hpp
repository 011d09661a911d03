#pragma once

#include "isingtc/audit/entry.hpp"
#include "isingtc/paper/identities.hpp"

namespace isingtc::audit {

/// Confirmed if every equality is an identity, and otherwise a mismatch.
Entry judge_equalities(const std::string& statement, const std::vector<std::string>& equations,
                       const paper::Equalities& equalities);

}  // namespace isingtc::audit
