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

  bool operator==(const Box&) const = default;

  [[nodiscard]] int dimension() const { return y == 1 ? 2 : 3; }
  [[nodiscard]] double sites() const { return 1.0 * x * y * z; }
  [[nodiscard]] std::size_t words_in_chain() const { return (z + word_bits - 1) / word_bits; }
  [[nodiscard]] std::size_t words() const { return words_in_chain() * x * y; }
};

/// What one sweep saw.
struct Sweep {
  std::array<std::int64_t, 3> aligned{};  ///< pairs along x, y and z, before the sweep
  std::array<std::int64_t, 3> bonds{};    ///< those of them that were bonded
  unsigned wrapped = 0;                   ///< bit d: a cluster winds round axis d, oddly
  /// The mean spin of a stretch under eight independent colourings of the clusters. The first
  /// becomes the new state.
  std::array<double, 8> magnetisations{};
};

/// The chance that a bond joins two aligned neighbours, 1 - exp(-2K), along x, y and z.
std::array<double, 3> bond_probabilities(const Couplings<double>& k);

/// The spins of a box, one bit each, chain after chain along z. Empty stands for all up.
using Spins = std::vector<Word>;

/// Swendsen-Wang updates. A bonded stretch of a chain is a single node of the cluster search, and
/// rare bonds and cuts are drawn by the gaps between them. So a site that only follows its
/// neighbour costs a 64th of a few word operations.
class SwendsenWang {
 public:
  SwendsenWang(Box box, const Couplings<double>& k);

  Sweep sweep(Spins& spins, Generator& generator);

 private:
  using Node = ClusterForest::Node;

  /// One word of a chain.
  struct Piece {
    Word sites;   ///< the bits in use
    Word starts;  ///< the sites where a stretch begins
    Word last;    ///< the last stretch that begins in an earlier word, modulo 2^64
  };
  /// Where bonds may form along x or y: one of the two is null.
  struct Chances {
    const Word* words;
    const Word* places;
  };

  Node cut_chains(const Word* spins, const Word* cuts, Sweep& seen);
  template <class Sink>
  Sink bond(const Word* spins, std::size_t first, std::size_t count, std::size_t partner, int axis,
            Sweep& seen, Sink sink);
  void bond_layers(const Word* spins, Sweep& seen);
  void pack_colours(Node stretches, Sweep& seen);
  void paint(Word* spins) const;

  Box box_;
  std::array<RandomBits, 2> bond_bits_;  ///< along x and y
  RandomBits cut_bits_;                  ///< along z, where a bond is absent
  std::array<Chances, 2> chances_{};
  std::vector<Piece> pieces_;
  std::vector<ClusterForest::Seam> seams_;
  std::size_t seam_count_ = 0;
  std::vector<std::uint8_t> colours_;  ///< of each stretch; a bit for each colouring
  std::vector<Word> chosen_colours_;   ///< the first colouring alone
  ClusterForest forest_;
};

}  // namespace isingtc::bulk
