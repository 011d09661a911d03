#pragma once

#include "isingtc/audit/entry.hpp"
#include "isingtc/paper/identities.hpp"

namespace isingtc::audit {

/// Confirmed if every equality is an identity, and otherwise a mismatch.
Entry judge_equalities(const std::string& statement, const std::vector<std::string>& equations,
                       const paper::Equalities& equalities);

/// Like `identity_of`, but worked out afresh.
std::optional<Entry> fresh_identity_of(const std::string& tag);

bool has_identity(const std::string& tag);

/// The identity of the equation with this tag, if it has one. It is worked out once.
std::optional<Entry> identity_of(const std::string& tag);

}  // namespace isingtc::audit
