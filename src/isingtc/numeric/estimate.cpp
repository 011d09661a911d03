#include "isingtc/numeric/estimate.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

namespace isingtc::numeric {
namespace {

int exponent_of(double positive) {
  return static_cast<int>(std::floor(std::log10(positive)));
}

/// An error above 0.9 in its leading place rounds up to 1 in the place before.
int decimals_for(double uncertainty) {
  return std::max(0, -exponent_of(uncertainty / 0.9));
}

}  // namespace

std::string rounded_to_error(const Estimate& estimate) {
  if (estimate.uncertainty == 0) return fmt::format("{:#.5g}", estimate.value);
  return fmt::format("{:.{}f}", estimate.value, decimals_for(estimate.uncertainty));
}

std::string with_error(const Estimate& estimate) {
  if (estimate.uncertainty == 0) return rounded_to_error(estimate);
  const double units = estimate.uncertainty * std::pow(10, decimals_for(estimate.uncertainty));
  return fmt::format("{}({})", rounded_to_error(estimate), std::ceil(units));
}

std::string rounded_up(double limit) {
  const double unit = std::pow(10, exponent_of(limit) - 1);
  return fmt::format("{:.2g}", (std::floor(limit / unit) + 1) * unit);
}

}  // namespace isingtc::numeric
