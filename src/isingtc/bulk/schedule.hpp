#pragma once

#include "isingtc/bulk/run_state.hpp"
#include "isingtc/bulk/workers.hpp"

namespace isingtc::bulk {

/// Decides what to simulate: the sizes, the replicas, and the length of each round.
class Schedule {
 public:
  Schedule(const MonteCarloOptions& options, const Ranks& ranks, Workers& workers)
      : options_(options), ranks_(ranks), workers_(workers) {}

  /// Finds Tc roughly and chooses the boxes. Throws InvalidInput if they cannot fit in memory.
  void set_up(const Couplings<double>& j, RunState& state) const;

  /// What the largest box still needs, over all replicas. Zero or less once the run is done.
  [[nodiscard]] double further_sweeps(const RunState& state, const Measurement& now) const;

  /// Adds a block to each replica, on the way to `wanted` more sweeps of the largest box.
  void run_round(RunState& state, double wanted);

  /// How long those sweeps will take; nothing before a round has been timed.
  [[nodiscard]] std::optional<double> seconds_left(const RunState& state, double wanted) const;

 private:
  [[nodiscard]] bool is_planned() const { return options_.sizes.back() != 0; }
  [[nodiscard]] double planned_precision() const;
  void check_memory(const RunState& state, std::size_t replicas) const;

  const MonteCarloOptions& options_;
  const Ranks& ranks_;
  Workers& workers_;
  double seconds_per_sweep_ = 0;
};

}  // namespace isingtc::bulk
