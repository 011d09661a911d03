#pragma once

#include "isingtc/isingtc.hpp"
#include "isingtc/numeric/decimal.hpp"

namespace isingtc::api {

/// Turns a coupling as given into the paper's J, in kelvin if there is a unit. Exact.
numeric::Rational to_paper_coupling(const Options& options);

/// The same as a double, and quickly.
double rounded_paper_coupling(const Options& options);

std::string hamiltonian_of(const Options& options);

}  // namespace isingtc::api
