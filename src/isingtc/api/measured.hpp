#pragma once

#include "isingtc/isingtc.hpp"
#include "isingtc/numeric/decimal.hpp"

namespace isingtc::api {

/// An argument and its standard error, both exact. The error is zero if none was given.
struct Measured {
  std::string_view name;
  numeric::Rational value;
  numeric::Rational error;
};

/// Reads "15.27", "15.27(3)", "15.27+-0.03" and their kin. Throws InvalidInput, quoting `name`.
Measured read_measured(const Number& number, std::string_view name);

}  // namespace isingtc::api
