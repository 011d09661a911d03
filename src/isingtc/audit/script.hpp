#pragma once

#include <string>

#include "isingtc/audit/entry.hpp"

namespace isingtc::audit {

/// A Python program that checks the digits of one table entry from the Hamiltonian, with nothing
/// but the standard library. Throws InvalidInput, with the reason, if the entry has none.
std::string script(const Entry& entry);

/// For an entry without a recipe.
std::string why_no_script(const Entry& entry);

}  // namespace isingtc::audit
