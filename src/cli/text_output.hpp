#pragma once

#include "isingtc/front_end.hpp"

namespace isingtc::cli {

/// The method, the status of the digits, the Hamiltonian, the model and the unit, a line each.
std::string basis_text(const Basis& basis, Problem problem);

/// As in "< 0.037 K", rounded up; nothing if there is no upper limit on Jy.
std::string limit_text(const InterchainCoupling& result);

std::string to_text(const CriticalTemperature& result);
std::string to_text(const InterchainCoupling& result);
std::string to_text(const Comparison& comparison);
std::string to_text(const Bar& bar);

/// The guaranteed digits; or, if no count was asked for, a value to two digits of its uncertainty.
std::string value_text(const Value& value, const Basis& basis);

/// With a space in front, or nothing if the result has the unit of the couplings.
std::string unit_text(const Basis& basis);

}  // namespace isingtc::cli
