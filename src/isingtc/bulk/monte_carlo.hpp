#pragma once

#include <cmath>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "isingtc/bulk/ranks.hpp"
#include "isingtc/bulk/scaling.hpp"

namespace isingtc::bulk {

struct MonteCarloOptions {
  std::uint64_t seed = 1;
  double precision = 1e-4;          ///< the relative uncertainty at which to stop
  std::optional<double> seconds{};  ///< stop by the clock instead; such a run is not repeatable
  /// Called on the calling thread, about twice a second. It may throw, to stop the run.
  std::function<void(const std::string&)> progress{};
  std::string checkpoint{};  ///< the file to save to and resume from; empty for none
  /// For planned points; zeros to have them chosen. If given, `precision` is the statistical one.
  Sizes sizes{};
};

struct Measurement {
  double tc;
  double statistical;    ///< one standard error
  double extrapolation;  ///< what the corrections to scaling that were not removed may add
  Box unit;              ///< the boxes were this one, times each of `sizes`
  Sizes sizes;
  std::int64_t sweeps;  ///< of the largest box

  [[nodiscard]] double uncertainty() const { return std::hypot(statistical, extrapolation); }
};

inline constexpr double finest_precision = 1e-6;

/// Throws InvalidInput if either is past its limits.
void check_budget(double precision, std::optional<double> seconds);

/// Measures Tc of the infinite lattice, for couplings with 0 <= y <= x <= z = 1. Every one of
/// `ranks` must call it, and only their leader touches the checkpoint.
Measurement measure_tc(const Couplings<double>& j, const MonteCarloOptions& options,
                       const Ranks& ranks = {});

/// Lets one process, which runs the command, call on others for each measurement.
class Cluster {
 public:
  virtual ~Cluster() = default;
  [[nodiscard]] virtual Measurement measure(const Couplings<double>& j,
                                            MonteCarloOptions options) const = 0;
};

}  // namespace isingtc::bulk
