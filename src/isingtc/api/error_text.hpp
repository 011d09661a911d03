// Writes a value and the distances to the ends of its interval, of which at least one is above
// zero. The browser can run this file.

#pragma once

#include <string>

namespace isingtc::api {

struct ErrorBar {
  double value;  ///< not negative
  double below;
  double above;
};

/// Whether one number can stand for both sides: they agree to a fifth, and it stays above zero.
bool is_symmetric(const ErrorBar& bar);

/// How many significant digits reach down to the second digit of the error.
int digits_known(const ErrorBar& bar);

/// The value, rounded to those digits.
std::string rounded_value(const ErrorBar& bar);

/// What follows it: "+- 0.015", or "+0.00132 -0.00073".
std::string error_text(const ErrorBar& bar);

}  // namespace isingtc::api
