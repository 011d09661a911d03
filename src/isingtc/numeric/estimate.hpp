// A number with a standard error, and the ways to write it with no more digits than it holds.

#pragma once

#include <string>

namespace isingtc::numeric {

struct Estimate {
  double value;
  double uncertainty;  ///< one standard error
};

/// "4.5115(2)". The error is rounded up to one digit. An exact value gets five digits and no error.
std::string with_error(const Estimate& estimate);

/// The same, without the error.
std::string rounded_to_error(const Estimate& estimate);

/// A positive upper limit, rounded up to two digits.
std::string rounded_up(double limit);

}  // namespace isingtc::numeric
