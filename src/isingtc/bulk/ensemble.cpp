#include "isingtc/bulk/ensemble.hpp"

#include <bit>
#include <cmath>

#include "isingtc/numeric/parallel.hpp"

namespace isingtc::bulk {

Ensemble::Ensemble(Box box, const Couplings<double>& j, std::uint64_t seed) : box_(box), j_(j) {
  for (std::uint64_t replica = 0; replica < replica_count; ++replica) {
    std::seed_seq stream{seed & 0xffffffff, seed >> 32, static_cast<std::uint64_t>(box.x), replica};
    replicas_.push_back({Generator(stream), {}});
  }
}

Ensemble::Sums Ensemble::sample(Replica& replica, double temperature, std::int64_t sweeps,
                                const Checkpoint& checkpoint) const {
  const Couplings<double> k = j_ / temperature;
  const auto p = bond_probabilities(k);
  // A bond weighs exp(2K) - 1, so each adds 2K/p to the score.
  const std::array score_per_bond{2 * k.x / p[0], k.y > 0 ? 2 * k.y / p[1] : 0, 2 * k.z / p[2]};
  SwendsenWang updater(box_, k, replica.generator);

  // The autocorrelation time stays under about 25 sweeps in the boxes used.
  const int settling_sweeps = replica.spins.empty() ? 128 : 48;
  Sums sums;
  for (std::int64_t i = -settling_sweeps; i < sweeps; ++i) {
    checkpoint();
    const Sweep seen = updater.sweep(replica.spins);
    if (i < 0) continue;
    const double wrapping = 1.0 * std::popcount(seen.wrapped) / box_.dimension();
    double score = 0;
    for (int axis = 0; axis < 3; ++axis) {
      score += score_per_bond[axis] * static_cast<double>(seen.bonds[axis]);
    }
    sums.wrapping += wrapping;
    sums.score += score;
    sums.product += wrapping * score;
  }
  return sums;
}

void Ensemble::run(double temperature, std::int64_t sweeps, const Checkpoint& checkpoint) {
  Run run{temperature, sweeps, std::vector<Sums>(replica_count)};
  numeric::parallel_for(replica_count, [&](std::size_t i) {
    run.sums[i] = sample(replicas_[i], temperature, sweeps, checkpoint);
  });
  runs_.push_back(std::move(run));
}

Wrapping Ensemble::at(double temperature, int left_out) const {
  double samples = 0;
  double wrapping = 0;
  double covariance = 0;
  double distance = 0;
  for (const Run& run : runs_) {
    Sums total;
    double count = 0;
    for (int i = 0; i < replica_count; ++i) {
      if (i == left_out) continue;
      total.wrapping += run.sums[i].wrapping;
      total.score += run.sums[i].score;
      total.product += run.sums[i].product;
      count += static_cast<double>(run.sweeps);
    }
    samples += count;
    wrapping += total.wrapping;
    covariance += total.product - total.wrapping * total.score / count;
    distance += count * std::log(run.temperature / temperature);
  }
  const double slope = covariance / samples;
  return {(wrapping + slope * distance) / samples, slope};
}

void Ensemble::forget_beyond(double temperature, double reach) {
  std::erase_if(runs_, [&](const Run& run) {
    return std::abs(std::log(run.temperature / temperature)) > reach;
  });
}

std::int64_t Ensemble::sweeps() const {
  std::int64_t total = 0;
  for (const Run& run : runs_) total += run.sweeps;
  return total;
}

}  // namespace isingtc::bulk
