// Carries the errors of three inputs through any function of them. The browser can run this file:
// it needs neither MPFR nor std::ranges, and catches nothing.

#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <limits>

namespace isingtc::api {

using Triple = std::array<double, 3>;

/// Independent Gaussian inputs. Those with the same source are one measurement, and move together.
struct Measurements {
  Triple values;  ///< none is moved below zero
  Triple errors;
  std::array<std::size_t, 3> sources{0, 1, 2};
};

struct Errors {
  double standard = 0;  ///< each input's mean shift of the result, in quadrature
  double below = 0;     ///< to the 16% quantile
  double above = 0;     ///< to the 84% quantile
};

inline constexpr double no_end = std::numeric_limits<double>::infinity();

/// A function whose values run from 0 to `end`, and its value for the measurements as they are.
struct Response {
  std::function<double(const Triple&)> at;
  double central;
  double end = no_end;
  bool is_slow = false;  ///< then the curvature is left out, which would double the work
};

/// Moves all inputs together by one standard error, in the direction in which the result changes
/// fastest. That gives the quantiles exactly if the result is a monotonic function of one linear
/// combination of the inputs. The curvature across that direction corrects for the rest. These are
/// the first- and second-order reliability methods, inverted.
Errors propagate(const Response& response, const Measurements& inputs);

/// The first of those errors alone.
double standard_error(const Response& response, const Measurements& inputs);

/// Adds the method's `own` standard error to each side in quadrature, and stops at 0 and at `end`.
Errors with_own_error(const Errors& errors, double own, double value, double end = no_end);

}  // namespace isingtc::api
