#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "isingtc/bulk/swendsen_wang.hpp"

namespace isingtc::bulk {

/// The wrapping probability R near a temperature, to first order in ln(1/T).
struct Wrapping {
  double probability;
  double slope;
};

/// Independent simulations of one box, which measure how often a cluster winds oddly round an
/// axis. Their number is fixed, so results do not depend on the number of threads.
class Ensemble {
 public:
  using Checkpoint = std::function<void()>;
  static constexpr int replica_count = 16;
  static constexpr int all_replicas = -1;

  Ensemble(Box box, const Couplings<double>& j, std::uint64_t seed);

  /// Adds a run of `sweeps` sweeps of every replica, after letting them settle.
  /// `checkpoint` is called before each sweep, from any thread, and may throw to give up.
  void run(
      double temperature, std::int64_t sweeps, const Checkpoint& checkpoint = [] {});

  /// Reweights all runs to `temperature`; `left_out` names a replica for the jackknife.
  [[nodiscard]] Wrapping at(double temperature, int left_out = all_replicas) const;

  /// Forgets the runs made further from `temperature` than `reach`, in ln T.
  void forget_beyond(double temperature, double reach);

  [[nodiscard]] Box box() const { return box_; }
  /// Measured sweeps of each replica.
  [[nodiscard]] std::int64_t sweeps() const;

 private:
  struct Replica {
    Generator generator;
    Spins spins;
  };
  /// Sums over a replica's sweeps. The score is d ln(weight of the bonds) / d ln(1/T).
  struct Sums {
    double wrapping = 0, score = 0, product = 0;
  };
  struct Run {
    double temperature;
    std::int64_t sweeps;
    std::vector<Sums> sums;
  };

  Sums sample(Replica& replica, double temperature, std::int64_t sweeps,
              const Checkpoint& checkpoint) const;

  Box box_;
  Couplings<double> j_;
  std::vector<Replica> replicas_;
  std::vector<Run> runs_;
};

}  // namespace isingtc::bulk
