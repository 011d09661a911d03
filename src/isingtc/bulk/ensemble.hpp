#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

#include "isingtc/bulk/swendsen_wang.hpp"

namespace isingtc::bulk {

/// Sums over consecutive sweeps of one replica, long enough to be nearly independent of the next.
struct Block {
  double temperature = 0;
  double sweeps = 0;
  double wrapping = 0;               ///< the share of the axes that some cluster winds oddly round
  double score = 0;                  ///< d ln(weight of the bonds) / d ln(1/T)
  double product = 0;                ///< of those two
  std::array<double, 3> controls{};  ///< control variates, each of exactly zero mean

  void fields(auto& archive) { archive(temperature, sweeps, wrapping, score, product, controls); }
};

/// The wrapping probability R near a temperature, to first order in ln(1/T).
struct Wrapping {
  double probability;
  double error;  ///< one standard error
  double slope;
};

/// Independent simulations of one box, and what they have seen.
struct Ensemble {
  Box box{};
  std::uint64_t rounds = 0;  ///< with the seed and the replica, this names a stream of random bits
  std::vector<Spins> replicas{};
  std::vector<Block> blocks{};

  void fields(auto& archive) { archive(box.x, box.y, box.z, rounds, replicas, blocks); }

  struct Order {
    Couplings<double> j;
    std::uint64_t seed;
    double temperature;
    std::int64_t settling_sweeps, sweeps;
  };

  /// Advances one replica by this round's block. Different replicas may run at once. If `go_on`,
  /// asked before each sweep, says no, the block comes back empty.
  Block advance(std::size_t replica, const Order& order, const std::function<bool()>& go_on);

  /// Reweights all blocks to `temperature`, and takes out the noise that the controls explain.
  [[nodiscard]] Wrapping at(double temperature) const;

  /// Forgets the blocks made further from `temperature` than `reach`, in ln T.
  void forget_beyond(double temperature, double reach);

  /// Measured sweeps of all replicas.
  [[nodiscard]] double sweeps() const;
};

}  // namespace isingtc::bulk
