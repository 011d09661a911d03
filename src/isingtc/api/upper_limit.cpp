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

/// Tc of uncoupled planes. It falls steeply as a coupling nears zero, and an error that reaches
/// past zero is carried only upwards. So that a larger error never counts for less, it is also
/// tried cut.
Value tc_of_planes(const Arguments& arguments, const Inputs& inputs, const Options& options) {
  const auto is_past_zero = [&](std::size_t i) {
    return inputs[i].source == i && inputs[i].error > abs(inputs[i].value);
  };
  const auto cut = [&](std::size_t i) {
    const double size = std::abs(numeric::to_double(inputs[i].value));
    return is_past_zero(i) ? Number(size, size) : arguments[i].number;
  };
  Value tc = critical_temperature(arguments[1].number, 0, arguments[2].number, options).tc;
  if (is_past_zero(1) || is_past_zero(2)) {
    const Value with_cut = critical_temperature(cut(1), 0, cut(2), options).tc;
    tc.input_uncertainty = std::max(tc.input_uncertainty, with_cut.input_uncertainty);
  }
  return tc;
}

}  // namespace

std::optional<double> highest_tc_near_planes(const Arguments& arguments, const Inputs& inputs,
                                             Options options) {
  if (std::ranges::all_of(inputs, [](const Measured& input) { return input.error == 0; })) {
    return std::nullopt;
  }
  options.digits.reset();
  const Value plane = tc_of_planes(arguments, inputs, options);
  const double error =
      std::hypot(numeric::to_double(inputs[0].error), plane.input_uncertainty.value_or(0));
  const double excess = (numeric::to_double(inputs[0].value) - plane.value) / error;
  if (!(std::abs(excess) <= 2)) return std::nullopt;
  return plane.value + error * truncated_normal_limit(excess);
}

}  // namespace isingtc::api
