#include "isingtc/audit/paper_error.hpp"

#include <cmath>

#include <fmt/format.h>

#include "isingtc/paper/certify.hpp"

namespace isingtc::audit {
namespace {

int decimals_for(double uncertainty) {
  return std::max(0, -static_cast<int>(std::floor(std::log10(uncertainty / 0.9))));
}

}  // namespace

bulk::Estimate percent_above(double value, const bulk::Estimate& truth) {
  const double ratio = value / truth.value;
  return {100 * (ratio - 1), 100 * ratio * truth.uncertainty / truth.value};
}

PaperError paper_error(const Couplings<double>& j, double paper_tc) {
  const auto truth = bulk::Surface::committed().temperature(j);
  return {truth, percent_above(paper_tc, truth)};
}

PaperError paper_error(const Couplings<double>& j, const bulk::Estimate& truth) {
  bulk::Estimate percent = percent_above(paper::checked_temperature(j), truth);
  percent.uncertainty = std::hypot(percent.uncertainty, 100 * paper::checked_accuracy);
  return {truth, percent};
}

PaperError paper_error(const Couplings<double>& j) {
  return paper_error(j, bulk::Surface::committed().temperature(j));
}

std::string rounded_to_error(const bulk::Estimate& estimate) {
  if (estimate.uncertainty == 0) return fmt::format("{:#.5g}", estimate.value);
  return fmt::format("{:.{}f}", estimate.value, decimals_for(estimate.uncertainty));
}

std::string with_error(const bulk::Estimate& estimate) {
  if (estimate.uncertainty == 0) return rounded_to_error(estimate);
  const double units = estimate.uncertainty * std::pow(10, decimals_for(estimate.uncertainty));
  return fmt::format("{}({})", rounded_to_error(estimate), std::ceil(units));
}

}  // namespace isingtc::audit
