#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "isingtc/bulk/cluster_forest.hpp"
#include "isingtc/bulk/random_bits.hpp"
#include "isingtc/numeric/couplings.hpp"

namespace isingtc::bulk {

/// The sides of a periodic box. A side of 1 has no bonds: the plane is a box with y = 1.
struct Box {
  int x, y, z;

  [[nodiscard]] int dimension() const { return y == 1 ? 2 : 3; }
  [[nodiscard]] double sites() const { return 1.0 * x * y * z; }
};

/// What one sweep saw along x, y and z.
struct Sweep {
  std::array<std::int64_t, 3> bonds{};
  unsigned wrapped = 0;  ///< bit d: a cluster winds round axis d, oddly
};

/// The chance that a bond joins two aligned neighbours, 1 - exp(-2K), along x, y and z.
std::array<double, 3> bond_probabilities(const Couplings<double>& k);

/// The spins of a box, one bit each, chain after chain along z. Empty stands for all up.
using Spins = std::vector<Word>;

/// Swendsen-Wang updates. Bonds are drawn 64 at a time, and a bonded stretch of a chain is a single
/// node of the cluster search, so long stiff chains cost little more than short ones.
class SwendsenWang {
 public:
  SwendsenWang(Box box, const Couplings<double>& k, Generator& generator);

  Sweep sweep(Spins& spins);

 private:
  using Node = ClusterForest::Node;

  Node cut_chains(const Spins& spins, Sweep& seen);
  void bond_chains(const Spins& spins, int chain, int neighbour, int axis, Sweep& seen);
  void flip_clusters(Spins& spins, Node stretches);
  [[nodiscard]] int bits_in(int word) const { return word + 1 < words_ ? word_bits : last_bits_; }
  [[nodiscard]] Node stretch_at(std::size_t word, Word bits_up_to_site) const;

  Box box_;
  int words_;      ///< words in a chain
  int last_bits_;  ///< spins in its last word
  Generator& generator_;
  std::array<RandomBits, 3> bond_bits_;
  std::vector<Word> starts_;            ///< the sites where a stretch begins
  std::vector<Node> stretches_before_;  ///< how many begin in earlier words
  std::vector<ClusterForest::Seam> seams_;
  std::vector<std::uint8_t> colours_;
  ClusterForest forest_;
};

}  // namespace isingtc::bulk
