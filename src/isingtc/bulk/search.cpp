#include "isingtc/bulk/search.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

namespace isingtc::bulk {
namespace {

/// Short runs of one box, each at a new temperature.
class PilotRuns {
 public:
  PilotRuns(int size, const BoxFamily& family, Workers& workers)
      : size_(size),
        // The round number seeds the generator. No round of the measurement itself gets this high.
        ensemble_{family.box(size), 1U << 31, std::vector<Spins>(4)},
        workers_(workers) {}

  Wrapping operator()(double temperature, std::int64_t sweeps) {
    workers_.report(fmt::format("locating Tc: size {} at T = {:.5f} Jz", size_, temperature));
    const std::array jobs{Workers::Job{ensemble_, ensemble_.blocks.empty() ? 64 : 32, sweeps}};
    ensemble_.blocks.clear();
    workers_.run_round(jobs, temperature);
    return ensemble_.at(temperature);
  }

 private:
  int size_;
  Ensemble ensemble_;
  Workers& workers_;
};

}  // namespace

double limited_step(double temperature, double shift, int size, const BoxFamily& family) {
  const double longest = 2 * reweighting_reach / family.expected_slope(size);
  return std::isnan(shift) ? temperature
                           : temperature * std::exp(std::clamp(shift, -longest, longest));
}

double bisect_on_a_small_box(const Couplings<double>& j, BoxFamily& family, Workers& workers) {
  PilotRuns pilot(3, family, workers);
  double cold = chain_ordering_temperature(j, 0.5);
  double hot = chain_ordering_temperature(j, 2.5);
  for (int step = 0; step < 30; ++step) {
    const double temperature = std::sqrt(cold * hot);
    const double excess = pilot(temperature, 50).probability - 0.5;
    if (std::abs(excess) < reweighting_reach) {
      const Wrapping r = pilot(temperature, 500);
      family.slope_at_three = r.slope;
      return limited_step(temperature, (r.probability - 0.5) / r.slope, 3, family);
    }
    (excess > 0 ? cold : hot) = temperature;
  }
  throw ComputationFailed("monte-carlo found no transition in its smallest box");
}

double follow_crossings(double temperature, int largest, const BoxFamily& family,
                        Workers& workers) {
  std::vector<int> ladder;
  for (int size = largest / 2; size >= 2; size /= 2) ladder.insert(ladder.begin(), size);
  for (std::size_t rung = 1; rung < ladder.size(); ++rung) {
    const int small = ladder[rung - 1];
    const int large = ladder[rung];
    PilotRuns below(small, family, workers), above(large, family, workers);
    // Small pairs are cheap to run longer, and their better Tc saves steps on the largest pair.
    const std::int64_t sweeps = rung + 1 < ladder.size() ? 600 : 300;
    for (int step = 0;; ++step) {
      if (step == 20) throw ComputationFailed("monte-carlo lost the crossing of two boxes");
      const double r_small = below(temperature, 3 * sweeps).probability;
      const double shift = (above(temperature, sweeps).probability - r_small) /
                           (family.expected_slope(large) - family.expected_slope(small));
      temperature = limited_step(temperature, shift, large, family);
      if (std::abs(shift) * family.expected_slope(large) <= 1.5 * reweighting_reach) break;
    }
  }
  return temperature;
}

}  // namespace isingtc::bulk
