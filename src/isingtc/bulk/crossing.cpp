#include "isingtc/bulk/crossing.hpp"

#include <cmath>

namespace isingtc::bulk {

Coefficients cancelling_coefficients(const Sizes& sizes, double exponent) {
  const auto correction = [&](int i) { return std::pow(sizes[i], -exponent); };
  const double smallest = (correction(1) - correction(2)) / (correction(0) - correction(1));
  return {smallest, -1 - smallest, 1};
}

Crossing crossing(const std::array<Ensemble*, 3>& boxes, const Coefficients& coefficients,
                  double reference_temperature) {
  const auto shift_without = [&](const Ensemble* thinned, int replica) {
    double value = 0;
    double slope = 0;
    for (std::size_t i = 0; i < boxes.size(); ++i) {
      const Wrapping r = boxes[i]->at(reference_temperature,
                                      boxes[i] == thinned ? replica : Ensemble::all_replicas);
      value += coefficients[i] * r.probability;
      slope += coefficients[i] * r.slope;
    }
    return value / slope;
  };
  const double shift = shift_without(nullptr, 0);
  constexpr int replicas = Ensemble::replica_count;
  double variance = 0;
  for (const Ensemble* box : boxes) {
    for (int replica = 0; replica < replicas; ++replica) {
      variance += std::pow(shift_without(box, replica) - shift, 2) * (replicas - 1) / replicas;
    }
  }
  return {shift, std::sqrt(variance)};
}

}  // namespace isingtc::bulk
