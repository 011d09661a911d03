#pragma once

#include "isingtc/isingtc.hpp"
#include "isingtc/numeric/decimal.hpp"

namespace isingtc::api {

/// Turns a coupling as given into the paper's J, in kelvin if there is a unit. Exact.
numeric::Rational to_paper_coupling(const Options& options);

/// The method, the Hamiltonian, and what the method's digits mean.
Basis basis_of(const Options& options);

std::string_view name_of(Unit unit);

void check_digits(std::optional<int> digits);

}  // namespace isingtc::api
