#include "isingtc/api/upper_limit.hpp"

#include <algorithm>
#include <cmath>

#include "isingtc/numeric/root.hpp"

namespace isingtc::api {
namespace {

/// The 95% point of a normal distribution of width 1 that is cut off below zero. That is Bayes'
/// limit for a flat prior, which stays positive however low the measurement falls.
double truncated_normal_limit(double measured) {
  const auto above = [&](double limit) { return std::erfc((limit - measured) / std::sqrt(2.0)); };
  return numeric::root_between([&](double limit) { return above(limit) - 0.05 * above(0); }, 0.1,
                               10.0, 1e-12);
}

}  // namespace

std::optional<NearUncoupled> near_uncoupled_planes(const Arguments& arguments, const Inputs& inputs,
                                                   Options options) {
  if (std::ranges::all_of(inputs, [](const Measured& input) { return input.error == 0; })) {
    return std::nullopt;
  }
  options.digits.reset();
  const Value plane = critical_temperature(arguments[1].number, 0, arguments[2].number, options).tc;
  const double error =
      std::hypot(numeric::to_double(inputs[0].error), plane.input_uncertainty.value_or(0));
  const double excess = (numeric::to_double(inputs[0].value) - plane.value) / error;
  if (!(std::abs(excess) <= 2)) return std::nullopt;
  return NearUncoupled{plane.value, plane.value + error * truncated_normal_limit(excess)};
}

}  // namespace isingtc::api
