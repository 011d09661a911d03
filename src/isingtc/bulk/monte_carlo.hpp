#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "isingtc/bulk/crossing.hpp"

namespace isingtc::bulk {

struct MonteCarloOptions {
  std::uint64_t seed = 1;
  double precision = 1e-4;        ///< the relative uncertainty at which to stop
  std::optional<double> seconds;  ///< stop by the clock instead; such a run is not repeatable
  std::function<void(const std::string&)> progress;
  std::string checkpoint{};  ///< the file to save to and resume from; empty for none
};

struct Measurement {
  double tc;
  double statistical;    ///< one standard error
  double extrapolation;  ///< what the corrections to scaling that were not removed may add
  Box unit;              ///< the boxes were this one, times each of `sizes`
  Sizes sizes;
  std::int64_t sweeps;  ///< of the largest box

  [[nodiscard]] double uncertainty() const;
};

/// Throws InvalidInput if either is past its limits.
void check_budget(double precision, std::optional<double> seconds);

/// Measures Tc of the infinite lattice, for couplings with 0 <= y <= x <= z.
Measurement measure_tc(const Couplings<double>& j, const MonteCarloOptions& options);

}  // namespace isingtc::bulk
