#include "isingtc/claims/paper_error.hpp"

#include <cmath>

#include "isingtc/paper/certify.hpp"

namespace isingtc::claims {

Estimate percent_above(double value, const Estimate& truth) {
  const double ratio = value / truth.value;
  return {100 * (ratio - 1), 100 * ratio * truth.uncertainty / truth.value};
}

PaperError paper_error(const Couplings<double>& j, double paper_tc) {
  const auto truth = bulk::Surface::committed().temperature(j);
  return {truth, percent_above(paper_tc, truth)};
}

Estimate checked_percent_above(double root, const Estimate& truth) {
  const Estimate percent = percent_above(root, truth);
  return {percent.value, std::hypot(percent.uncertainty, 100 * paper::checked_accuracy)};
}

PaperError paper_error(const Couplings<double>& j) {
  const auto truth = bulk::Surface::committed().temperature(j);
  return {truth, checked_percent_above(paper::checked_temperature(j), truth)};
}

}  // namespace isingtc::claims
