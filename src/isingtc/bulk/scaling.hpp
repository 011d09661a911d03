// Finite-size scaling: the shape of the boxes, their sizes, and how they combine to give Tc.

#pragma once

#include <array>
#include <cstddef>

#include "isingtc/bulk/swendsen_wang.hpp"

namespace isingtc::bulk {

/// The exponents of the correlation length and of the leading correction, in three dimensions.
inline constexpr double nu = 0.62997;
inline constexpr double omega = 0.83;

/// Three sizes of one shape, smallest first.
using Sizes = std::array<int, 3>;

/// Sweeps in a block, and blocks in an answer, at the least. The autocorrelation time stays under
/// about 10 sweeps in the boxes used.
inline constexpr int shortest_block = 100;
inline constexpr int fewest_blocks = 32;
/// Sweeps that a replica is given to forget that it began with all spins up.
inline constexpr int thermalisation_sweeps = 128;

/// The T at which sinh(2Kz) sinh(2g(Kx + Ky)) = 1. For some g between 1 and 2 this is Tc.
double chain_ordering_temperature(const Couplings<double>& j, double g);

/// The smallest box that is near cubic in units of the correlation lengths. A plane has y = 0.
Box unit_box(const Couplings<double>& j);

/// The boxes that are whole multiples of `unit`.
struct BoxFamily {
  Box unit{};
  double slope_at_three = 0;  ///< dR/d ln(1/T) of size 3, as measured

  void fields(auto& archive) { archive(unit.x, unit.y, unit.z, slope_at_three); }

  [[nodiscard]] Box box(int size) const;

  /// dR/d ln(1/T) by the power law L^(1/nu). A measured slope can be near zero far from Tc, and
  /// would then give a far too long step.
  [[nodiscard]] double expected_slope(int size) const;

  /// At Tc, R(L) = R* + b L^-omega. These c, with 1 for the largest size, make the sum of c R(L)
  /// vanish there whatever R* and b are.
  [[nodiscard]] std::array<double, 3> coefficients(const Sizes& sizes) const;

  /// How far the higher corrections to scaling, which those do not cancel, may move ln Tc.
  [[nodiscard]] double bias(const Sizes& sizes) const;

  /// Sweeps of each box for one of the largest, to give the least variance for the time.
  [[nodiscard]] std::array<double, 3> shares(const Sizes& sizes) const;

  /// The sizes that reach `precision` soonest, with a bias that is at most half of it.
  [[nodiscard]] Sizes cheapest_sizes(double precision) const;

  /// Of the largest box, for a statistical error of `precision`.
  [[nodiscard]] double expected_sweeps(const Sizes& sizes, double precision) const;

  /// As many as can each run ten times longer than they take to thermalise.
  [[nodiscard]] std::size_t replica_count(const Sizes& sizes, double precision) const;

 private:
  [[nodiscard]] double combined(const Sizes& sizes, const auto& of_size) const;
  [[nodiscard]] double sweep_cost(int size) const;
  [[nodiscard]] double sweep_variance(int size) const;
};

}  // namespace isingtc::bulk
