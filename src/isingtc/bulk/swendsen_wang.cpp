#include "isingtc/bulk/swendsen_wang.hpp"

#include <bit>
#include <cmath>

#include "isingtc/numeric/dispatch.hpp"

namespace isingtc::bulk {
namespace {

constexpr int x_axis = 0;
constexpr int y_axis = 1;
constexpr int z_axis = 2;

std::array<RandomBits, 3> bond_streams(const Couplings<double>& k, Generator& generator) {
  const auto p = bond_probabilities(k);
  return {{{p[x_axis], generator}, {p[y_axis], generator}, {p[z_axis], generator}}};
}

/// Bit i of the result is the parity of bits 0 to i.
Word running_parity(Word bits) {
  for (int shift = 1; shift < word_bits; shift *= 2) bits ^= bits << shift;
  return bits;
}

}  // namespace

std::array<double, 3> bond_probabilities(const Couplings<double>& k) {
  return {-std::expm1(-2 * k.x), -std::expm1(-2 * k.y), -std::expm1(-2 * k.z)};
}

SwendsenWang::SwendsenWang(Box box, const Couplings<double>& k, Generator& generator)
    : box_(box),
      words_((box.z + word_bits - 1) / word_bits),
      last_bits_(box.z - (words_ - 1) * word_bits),
      generator_(generator),
      bond_bits_(bond_streams(k, generator)),
      starts_(static_cast<std::size_t>(words_) * box.x * box.y),
      stretches_before_(starts_.size()) {}

inline SwendsenWang::Node SwendsenWang::stretch_at(std::size_t word, Word bits_up_to_site) const {
  return stretches_before_[word] + std::popcount(starts_[word] & bits_up_to_site) - 1;
}

/// Draws the bonds along z and numbers the stretches they form.
inline SwendsenWang::Node SwendsenWang::cut_chains(const Spins& spins, Sweep& seen) {
  Node stretches = 0;
  for (std::size_t first = 0; first < spins.size(); first += words_) {
    Word previous_spin = (spins[first + words_ - 1] >> (last_bits_ - 1)) & 1;
    bool closes_on_itself = false;
    for (int word = 0; word < words_; ++word) {
      const Word here = spins[first + word];
      const Word aligned = ~(here ^ (here << 1 | previous_spin)) & low_bits(bits_in(word));
      const Word bonds = aligned & bond_bits_[z_axis].take(bits_in(word));
      seen.bonds[z_axis] += std::popcount(bonds);
      Word starts = ~bonds & low_bits(bits_in(word));
      if (word == 0) {
        closes_on_itself = (bonds & 1) != 0;
        starts |= 1;
      }
      starts_[first + word] = starts;
      stretches_before_[first + word] = stretches;
      stretches += std::popcount(starts);
      previous_spin = here >> (word_bits - 1);
    }
    if (closes_on_itself) seams_.push_back({stretches_before_[first], stretches - 1, 1 << z_axis});
  }
  return stretches;
}

/// Draws the bonds between two chains. A neighbour with a higher number lies across a face.
inline void SwendsenWang::bond_chains(const Spins& spins, int chain, int neighbour, int axis,
                                      Sweep& seen) {
  for (int word = 0; word < words_; ++word) {
    const std::size_t here = static_cast<std::size_t>(chain) * words_ + word;
    const std::size_t there = static_cast<std::size_t>(neighbour) * words_ + word;
    const Word aligned = ~(spins[here] ^ spins[there]) & low_bits(bits_in(word));
    Word bonds = aligned & bond_bits_[axis].take(bits_in(word));
    seen.bonds[axis] += std::popcount(bonds);
    for (; bonds != 0; bonds &= bonds - 1) {
      const Word up_to_site = bonds ^ (bonds - 1);
      const Node a = stretch_at(here, up_to_site);
      const Node b = stretch_at(there, up_to_site);
      if (neighbour > chain) {
        seams_.push_back({a, b, static_cast<std::uint8_t>(1 << axis)});
      } else {
        forest_.join(a, b);
      }
    }
  }
}

inline void SwendsenWang::flip_clusters(Spins& spins, Node stretches) {
  colours_.resize(stretches);
  std::uint8_t* const colours = colours_.data();
  Word coins = 0;
  for (Node node = 0; node < stretches; ++node, coins >>= 1) {
    if (node % word_bits == 0) coins = generator_();
    colours[node] = coins & 1;  // survives the next line only in a root
    colours[node] = colours[forest_.parent(node)];
  }
  Word colour = 0;
  Node stretch = 0;
  for (std::size_t word = 0; word < spins.size(); ++word) {
    Word changes = colour;
    for (Word starts = starts_[word]; starts != 0; starts &= starts - 1) {
      const Word next = colours[stretch++];
      changes ^= starts & -starts & -(colour ^ next);
      colour = next;
    }
    spins[word] = running_parity(changes);
  }
}

Sweep SwendsenWang::sweep(Spins& spins) {
  spins.resize(starts_.size());
  Sweep seen;
  seams_.clear();
  numeric::with_best_instructions([&] {
    const Node stretches = cut_chains(spins, seen);
    forest_.reset(stretches);
    for (int y = 0; y < box_.y; ++y) {
      const int row = y * box_.x;
      const int previous_row = ((y == 0 ? box_.y : y) - 1) * box_.x;
      for (int x = 0; x < box_.x; ++x) {
        bond_chains(spins, row + x, row + (x == 0 ? box_.x : x) - 1, x_axis, seen);
        if (box_.y > 1) bond_chains(spins, row + x, previous_row + x, y_axis, seen);
      }
    }
    seen.wrapped = forest_.close_seams(seams_);
    flip_clusters(spins, stretches);
  });
  return seen;
}

}  // namespace isingtc::bulk
