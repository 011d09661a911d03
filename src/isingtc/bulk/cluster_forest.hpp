#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

namespace isingtc::bulk {

/// Union-find over the pieces of a periodic box, which also finds the clusters that wrap round it.
/// A parent is never above its child, so one forward pass carries a root's colour to its cluster.
/// Random bonds defeat branch prediction, so the work inside the box is queued, not branched on.
class ClusterForest {
 public:
  using Node = std::uint32_t;

  struct Pair {
    Node a, b;
  };

  /// A bond through a face of the box; `axis_bit` is 1, 2 or 4 for x, y or z.
  struct Seam {
    Node from, to;
    unsigned axis_bit;
  };

  /// Takes the bonds inside the box. A copy on the stack keeps its pointers in registers.
  class Joiner {
   public:
    /// Node `late` adopts the parent of `early`, which is not above it and gains no more bonds to
    /// nodes below. If `late` had a parent already, the two parents are queued to be joined.
    void operator()(std::size_t late, std::size_t early) {
      const std::size_t old = parent_[late];
      const Node adopted = parent_[early];
      parent_[late] = adopted;
      *queue_end_ = {static_cast<Node>(old), adopted};
      queue_end_ += (old - late) * (old - adopted) != 0 ? 1 : 0;
    }

   private:
    friend ClusterForest;
    Node* parent_ = nullptr;
    Pair* queue_end_ = nullptr;
  };

  void reset(Node count) {
    if (parent_.size() < count) parent_.resize(count + count / 16);
    crossings_.resize(parent_.size());
    std::iota(parent_.begin(), parent_.begin() + count, Node{0});
  }

  /// Calls `add(joiner)`, which returns the joiner once it has given it at most `most` bonds.
  template <class Add>
  void join(std::size_t most, const Add& add) {
    if (queue_.size() <= most) queue_.resize(most + 1);
    Joiner joiner;
    joiner.parent_ = parent_.data();
    joiner.queue_end_ = queue_.data();
    Pair* end = add(joiner).queue_end_;
    while (end != queue_.data()) end = climb_once(end);
  }

  /// Adds the bonds through the faces, after all the others. Returns the bits of the axes that
  /// some closed path winds round an odd number of times.
  unsigned close_seams(std::span<Seam> seams) {
    for (Seam& seam : seams) {
      seam.from = root(parent_[parent_[seam.from]]);
      seam.to = root(parent_[parent_[seam.to]]);
      crossings_[seam.from] = crossings_[seam.to] = 0;
    }
    unsigned wrapped = 0;
    for (const Seam& seam : seams) {
      unsigned crossed = seam.axis_bit;
      const Node a = root_counting_crossings(seam.from, crossed);
      const Node b = root_counting_crossings(seam.to, crossed);
      const Node high = std::max(a, b);
      const unsigned closes_loop = 0U - static_cast<unsigned>(a == b);
      wrapped |= crossed & closes_loop;
      parent_[high] = std::min(a, b);
      crossings_[high] = crossed & ~closes_loop;
    }
    return wrapped;
  }

  /// Gives each of the first `count` nodes the colour of its root.
  void spread(std::uint8_t* colours, Node count) const {
    const Node* const parent = parent_.data();
#pragma GCC unroll 4
    for (std::size_t node = 0; node < count; ++node) colours[node] = colours[parent[node]];
  }

 private:
  /// One step of Rem's algorithm for each queued pair. Returns the end of those not yet joined.
  Pair* climb_once(const Pair* end) {
    Node* const parent = parent_.data();
    Pair* open = queue_.data();
    for (const Pair* pair = open; pair != end; ++pair) {
      const Node a = parent[parent[pair->a]];
      const Node b = parent[parent[pair->b]];
      const Node high = std::max(a, b);
      const Node low = std::min(a, b);
      const Node above = parent[high];
      parent[high] = std::min(above, low);
      *open = {above, low};
      open += static_cast<int>(above != high) & static_cast<int>(above != low) &
              static_cast<int>(a != b);
    }
    return open;
  }

  Node root(Node node) {
    while (parent_[node] != node) node = parent_[node] = parent_[parent_[node]];
    return node;
  }

  Node root_counting_crossings(Node node, unsigned& crossed) {
    do {
      crossings_[node] ^= crossings_[parent_[node]];
      parent_[node] = parent_[parent_[node]];
      crossed ^= crossings_[node];
      node = parent_[node];
    } while (parent_[node] != node);
    return node;
  }

  std::vector<Node> parent_;
  std::vector<std::uint16_t> crossings_;  ///< parity of the faces crossed on the way to the parent
  std::vector<Pair> queue_;
};

}  // namespace isingtc::bulk
