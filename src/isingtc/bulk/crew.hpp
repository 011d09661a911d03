#pragma once

#include <chrono>
#include <span>
#include <string>

#include "isingtc/bulk/ensemble.hpp"
#include "isingtc/bulk/monte_carlo.hpp"

namespace isingtc::bulk {

/// The time budget was spent in the middle of a round.
class OutOfTime : public ComputationFailed {
 public:
  OutOfTime() : ComputationFailed("the time ran out before Tc was located; allow more seconds") {}
};

/// Runs rounds on every thread of every member of a team. A replica stays with one member, and
/// what it draws depends on neither.
class Crew {
 public:
  struct Job {
    Ensemble& ensemble;
    std::int64_t settling_sweeps, sweeps;
  };

  Crew(const Couplings<double>& j, const MonteCarloOptions& options, const Team& team)
      : j_(j), options_(options), team_(team) {}

  /// Adds one block for each replica of each job. List the longest job first.
  void run_round(std::span<const Job> jobs, double temperature);

  /// Brings the spins of all replicas up to date on the leader.
  void collect_spins(std::span<Ensemble> ensembles) const;

  /// Tells `progress` now or soon, and again about once a second.
  void report(std::string text);

  /// Seconds by the leader's clock, so that all members decide alike.
  [[nodiscard]] double agreed_seconds() const;
  void count_earlier_seconds(double seconds) { earlier_seconds_ = seconds; }

 private:
  [[nodiscard]] double seconds() const;
  [[nodiscard]] bool owns(std::size_t replica) const {
    return replica % team_.size() == team_.rank();
  }
  void repeat_report();

  Couplings<double> j_;
  const MonteCarloOptions& options_;
  const Team& team_;
  std::string report_;
  double earlier_seconds_ = 0;
  double next_report_ = 0;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace isingtc::bulk
