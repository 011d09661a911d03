#pragma once

#include "isingtc/front_end.hpp"

namespace isingtc::cli {

/// The method, the status of the digits, the Hamiltonian, the model, the unit and the version.
std::string basis_text(const Basis& basis, Problem problem);

/// As in "< 0.037 K", rounded up; nothing if there is no upper limit on Jy.
std::string limit_text(const InterchainCoupling& result);

std::string to_text(const CriticalTemperature& result);
std::string to_text(const InterchainCoupling& result);
std::string to_text(const Comparison& comparison);
std::string to_text(const Bar& bar);

/// Its digits, its error if it has one, and its unit.
std::string quantity_with_unit(const Value& value, const Basis& basis);

/// For a row of a table, on one line: the caveats, and all that the result took for granted.
std::string remarks_text(const CriticalTemperature& result);
std::string remarks_text(const InterchainCoupling& result);

}  // namespace isingtc::cli
