#pragma once

#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace isingtc::bulk {

/// Union-find over the pieces of a periodic box, which also finds the clusters that wrap round it.
/// A parent is never above its child, so one forward pass carries a root's colour to its cluster.
class ClusterForest {
 public:
  using Node = std::uint32_t;

  /// A bond through a face of the box; `axis_bit` is 1, 2 or 4 for x, y or z.
  struct Seam {
    Node from, to;
    std::uint8_t axis_bit;
  };

  void reset(Node count) {
    parent_.resize(count);
    std::iota(parent_.begin(), parent_.end(), Node{0});
    crossings_.resize(count);
  }

  [[nodiscard]] Node parent(Node node) const { return parent_[node]; }

  /// A bond inside the box: Rem's algorithm, which splices the two paths as it climbs them.
  void join(Node a, Node b) {
    Node above_a = parent_[a];
    Node above_b = parent_[b];
    while (above_a != above_b) {
      const bool a_is_higher = above_a > above_b;
      const Node high = a_is_higher ? a : b;
      const Node above_high = a_is_higher ? above_a : above_b;
      b = a_is_higher ? b : a;
      above_b = a_is_higher ? above_b : above_a;
      parent_[high] = above_b;
      if (high == above_high) return;
      a = above_high;
      above_a = parent_[a];
    }
  }

  /// Adds the bonds through the faces, after all the others. Returns the bits of the axes that
  /// some closed path winds round an odd number of times.
  unsigned close_seams(std::vector<Seam>& seams) {
    for (Seam& seam : seams) {
      seam.from = root(seam.from);
      seam.to = root(seam.to);
      crossings_[seam.from] = crossings_[seam.to] = 0;
    }
    unsigned wrapped = 0;
    for (const Seam& seam : seams) {
      std::uint8_t crossed = seam.axis_bit;
      Node high = root_counting_crossings(seam.from, crossed);
      Node low = root_counting_crossings(seam.to, crossed);
      if (high == low) {
        wrapped |= crossed;
        continue;
      }
      if (high < low) std::swap(high, low);
      parent_[high] = low;
      crossings_[high] = crossed;
    }
    return wrapped;
  }

 private:
  Node root(Node node) {
    while (parent_[node] != node) node = parent_[node] = parent_[parent_[node]];
    return node;
  }

  Node root_counting_crossings(Node node, std::uint8_t& crossed) {
    while (parent_[node] != node) {
      crossings_[node] ^= crossings_[parent_[node]];
      parent_[node] = parent_[parent_[node]];
      crossed ^= crossings_[node];
      node = parent_[node];
    }
    return node;
  }

  std::vector<Node> parent_;
  std::vector<std::uint8_t> crossings_;  ///< parity of the faces crossed on the way to the parent
};

}  // namespace isingtc::bulk
