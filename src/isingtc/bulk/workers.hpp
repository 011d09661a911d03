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

/// Runs rounds on every thread of every rank. The random bits of a replica depend on neither.
class Workers {
 public:
  struct Job {
    Ensemble& ensemble;
    std::int64_t settling_sweeps, sweeps;
  };

  Workers(const Couplings<double>& j, const MonteCarloOptions& options, const Ranks& ranks)
      : j_(j), options_(options), ranks_(ranks) {}

  /// Adds one block for each replica of each job. List the longest job first.
  void run_round(std::span<const Job> jobs, double temperature);

  /// Tells `progress` now or soon, and again twice a second.
  void report(std::string text);

  /// Seconds by the leader's clock, so that all ranks decide alike.
  [[nodiscard]] double agreed_seconds() const;
  void count_earlier_seconds(double seconds) { earlier_seconds_ = seconds; }

 private:
  [[nodiscard]] double seconds() const;
  void repeat_report();

  Couplings<double> j_;
  const MonteCarloOptions& options_;
  const Ranks& ranks_;
  std::string report_;
  double earlier_seconds_ = 0;
  double next_report_ = 0;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace isingtc::bulk
