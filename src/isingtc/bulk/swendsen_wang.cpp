#include "isingtc/bulk/swendsen_wang.hpp"

#include <bit>
#include <cmath>
#include <cstring>

#include "isingtc/numeric/dispatch.hpp"

namespace isingtc::bulk {
namespace {

constexpr int x_axis = 0;
constexpr int y_axis = 1;
constexpr int z_axis = 2;

static_assert(std::endian::native == std::endian::little, "colours are read eight to a word");
constexpr Word low_bit_of_bytes = 0x0101010101010101;

Word eight_bytes(const std::uint8_t* bytes) {
  Word word = 0;
  std::memcpy(&word, bytes, sizeof word);
  return word;
}

/// Lists the bonds through a face. A bond that did not form comes as a node with itself.
struct SeamList {
  ClusterForest::Seam* end;
  unsigned axis_bit;

  void operator()(Word from, Word to) {
    *end = {static_cast<ClusterForest::Node>(from), static_cast<ClusterForest::Node>(to), axis_bit};
    end += from != to ? 1 : 0;
  }
};

}  // namespace

std::array<double, 3> bond_probabilities(const Couplings<double>& k) {
  return {-std::expm1(-2 * k.x), -std::expm1(-2 * k.y), -std::expm1(-2 * k.z)};
}

SwendsenWang::SwendsenWang(Box box, const Couplings<double>& k)
    : box_(box),
      bond_bits_{RandomBits(bond_probabilities(k)[x_axis]),
                 RandomBits(bond_probabilities(k)[y_axis])},
      cut_bits_(std::exp(-2 * k.z)),
      pieces_(box.words(), {~Word{0}, 0, 0}),
      seams_(std::size_t{1} * box.x * box.y + std::size_t{1} * (box.x + box.y) * box.z + 1) {
  for (std::size_t end = box.words(); end > 0; end -= box.words_in_chain()) {
    pieces_[end - 1].sites = low_bits((box.z - 1) % word_bits + 1);
  }
}

/// Draws the bonds along z and numbers the stretches they form.
inline SwendsenWang::Node SwendsenWang::cut_chains(const Word* spins, const Word* cuts,
                                                   Sweep& seen) {
  const std::size_t length = box_.words_in_chain();
  const std::size_t words = pieces_.size();
  const int last_bit = (box_.z - 1) % word_bits;
  Piece* const pieces = pieces_.data();
  ClusterForest::Seam* seam = seams_.data();
  Word stretches = 0;
  std::int64_t walls = 0;
  for (std::size_t first = 0; first < words; first += length) {
    Word previous_spin = spins[first + length - 1] >> last_bit & 1;
    const Word closes = ~((spins[first] ^ previous_spin) | cuts[first]) & 1;
    const auto first_stretch = static_cast<Node>(stretches);
    Word chain_begins = 1;
    for (std::size_t word = first; word < first + length; ++word) {
      const Word sites = pieces[word].sites;
      const Word differs = (spins[word] ^ (spins[word] << 1 | previous_spin)) & sites;
      const Word starts = differs | (cuts[word] & sites) | std::exchange(chain_begins, 0);
      previous_spin = spins[word] >> (word_bits - 1);
      pieces[word].starts = starts;
      pieces[word].last = stretches - 1;
      stretches += std::popcount(starts);
      walls += std::popcount(differs);
    }
    *seam = {first_stretch, static_cast<Node>(stretches - 1), 1U << z_axis};
    seam += closes;
  }
  seam_count_ = seam - seams_.data();
  const auto sites = static_cast<std::int64_t>(box_.sites());
  seen.aligned[z_axis] = sites - walls;
  seen.bonds[z_axis] = sites - static_cast<std::int64_t>(stretches - seam_count_);
  return stretches;
}

/// Draws the bonds between `count` words from `first` on and as many from `partner` on, and hands
/// each to `sink` as two stretches. Calls for one axis must come in the order of `first`.
template <class Sink>
inline Sink SwendsenWang::bond(const Word* spins, std::size_t first, std::size_t count,
                               std::size_t partner, int axis, Sweep& seen, Sink sink) {
  const Piece* const here = &pieces_[first];
  const Piece* const there = &pieces_[partner];
  const auto aligned_in = [=](std::size_t word) {
    return ~(spins[first + word] ^ spins[partner + word]) & here[word].sites;
  };
  const auto stretch = [](const Piece& piece, Word up_to_site) {
    return piece.last + std::popcount(piece.starts & up_to_site);
  };
  std::int64_t aligned = 0;
  std::int64_t bonded = 0;
  if (const Word* const chances = chances_[axis].words; chances != nullptr) {
    for (std::size_t word = 0; word < count; ++word) {
      const Piece a = here[word];
      const Piece b = there[word];
      Word bonds = aligned_in(word) & chances[first + word];
      aligned += std::popcount(aligned_in(word));
      bonded += std::popcount(bonds);
      for (; bonds != 0; bonds &= bonds - 1) {
        sink(stretch(a, bonds ^ (bonds - 1)), stretch(b, bonds ^ (bonds - 1)));
      }
    }
  } else {
    for (std::size_t word = 0; word < count; ++word) aligned += std::popcount(aligned_in(word));
    const Word* place = chances_[axis].places;
    for (; *place < (first + count) * word_bits; ++place) {
      const std::size_t word = *place / word_bits - first;
      const Word up_to_site = (Word{2} << *place % word_bits) - 1;
      const Word forms = aligned_in(word) >> *place % word_bits & 1;
      const Word a = stretch(here[word], up_to_site);
      const Word b = stretch(there[word], up_to_site);
      bonded += forms;
      sink(a, a ^ ((a ^ b) & -forms));
    }
    chances_[axis].places = place;
  }
  seen.aligned[axis] += aligned;
  seen.bonds[axis] += bonded;
  return sink;
}

/// Layer by layer, so that the joining stays in the cache.
inline void SwendsenWang::bond_layers(const Word* spins, Sweep& seen) {
  const std::size_t chain = box_.words_in_chain();
  const std::size_t layer = chain * box_.x;
  const auto bond_face = [&](std::size_t first, std::size_t count, std::size_t partner, int axis) {
    const SeamList list{&seams_[seam_count_], 1U << axis};
    seam_count_ = bond(spins, first, count, partner, axis, seen, list).end - seams_.data();
  };
  if (box_.y > 1) bond_face(0, layer, pieces_.size() - layer, y_axis);
  for (std::size_t first = 0; first < pieces_.size(); first += layer) {
    bond_face(first, chain, first + layer - chain, x_axis);
    forest_.join(std::size_t{2} * box_.x * box_.z, [&](ClusterForest::Joiner joiner) {
      if (first > 0) joiner = bond(spins, first, layer, first - layer, y_axis, seen, joiner);
      return bond(spins, first + chain, layer - chain, first, x_axis, seen, joiner);
    });
  }
}

/// Counts each colouring, and packs the first into bits.
inline void SwendsenWang::pack_colours(Node stretches, Sweep& seen) {
  std::uint8_t* const colours = colours_.data();
  std::fill_n(colours + stretches, word_bits, 0);
  std::array<std::int64_t, 8> ups{};
  for (std::size_t word = 0; word * word_bits < stretches; ++word) {
    std::array<Word, 8> counts{};
    Word bits = 0;
    for (int eighth = 0; eighth < 8; ++eighth) {
      const Word eight = eight_bytes(colours + word * word_bits + 8 * eighth);
      // The product gathers the low bit of each byte in the top byte.
      bits |= ((eight & low_bit_of_bytes) * 0x0102040810204080) >> 56 << 8 * eighth;
      for (int bit = 0; bit < 8; ++bit) counts[bit] += eight >> bit & low_bit_of_bytes;
    }
    for (int bit = 0; bit < 8; ++bit) ups[bit] += counts[bit] * low_bit_of_bytes >> 56;
    chosen_colours_[word] = bits;
  }
  for (int bit = 0; bit < 8; ++bit) {
    seen.magnetisations[bit] = 2 * static_cast<double>(ups[bit]) / stretches - 1;
  }
}

inline void SwendsenWang::paint(Word* spins) const {
  const bool has_bmi2 = numeric::has_avx2_and_companions();
  const std::size_t words = pieces_.size();
  const Piece* const pieces = pieces_.data();
  const auto* const chosen = reinterpret_cast<const std::uint8_t*>(chosen_colours_.data());
  Word previous_spin = 0;
  for (std::size_t word = 0; word < words; ++word) {
    const Word next = pieces[word].last + 1;
    const Word followers = ~pieces[word].starts;
    const Word own = eight_bytes(chosen + next / 8) >> next % 8 | Word{chosen[next / 8 + 8]}
                                                                      << 56 << (8 - next % 8);
    const Word up_starts = deposit(own, ~followers, has_bmi2);
    // A carry that begins behind an up start runs through the rest of its stretch.
    const Word painted = up_starts | (followers & ~(followers + (up_starts << 1 | previous_spin)));
    spins[word] = painted;
    previous_spin = painted >> (word_bits - 1);
  }
}

Sweep SwendsenWang::sweep(Spins& spins, Generator& generator) {
  const std::size_t words = pieces_.size();
  spins.resize(words);
  for (int axis = x_axis; axis < box_.dimension() - 1; ++axis) {
    RandomBits& bits = bond_bits_[axis];
    chances_[axis] = bits.is_sparse() ? Chances{nullptr, bits.places(words, generator)}
                                      : Chances{bits.words(words, generator).data(), nullptr};
  }
  const Word* const cuts = cut_bits_.words(words, generator).data();
  Sweep seen;
  Node stretches = 0;
  numeric::with_best_instructions([&] {
    stretches = cut_chains(spins.data(), cuts, seen);
    forest_.reset(stretches);
  });
  if (colours_.size() < stretches + word_bits) {
    colours_.resize(stretches + stretches / 16 + word_bits);
    chosen_colours_.resize(colours_.size() / word_bits + 2);
  }
  generator.fill(colours_.data(), stretches);
  numeric::with_best_instructions([&] { bond_layers(spins.data(), seen); });
  seen.wrapped = forest_.close_seams({seams_.data(), seam_count_});
  forest_.spread(colours_.data(), stretches);
  numeric::with_best_instructions([&] { pack_colours(stretches, seen); });
  numeric::with_best_instructions([&] { paint(spins.data()); });
  return seen;
}

}  // namespace isingtc::bulk
