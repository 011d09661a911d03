// Random bits in bulk. All of it is integer arithmetic, so a seed means the same on any processor.

#pragma once

#include <cstddef>
#include <random>
#include <span>
#include <vector>

#include "isingtc/bulk/words.hpp"

namespace isingtc::bulk {

/// Four streams of Blackman and Vigna's xoshiro256++ side by side, for the vector units.
class Generator {
 public:
  static constexpr std::size_t lanes = 4;
  using Batch [[gnu::vector_size(lanes * sizeof(Word))]] = Word;

  explicit Generator(std::seed_seq seeds);

  void draw(Batch& drawn) {
    const Batch sum = a_ + d_;
    drawn = (sum << 23 | sum >> 41) + a_;
    const Batch c = c_ ^ a_;
    const Batch d = d_ ^ b_;
    c_ = c ^ b_ << 17;
    b_ ^= c;
    a_ ^= d;
    d_ = d << 45 | d >> 19;
  }

  /// Fills `count` bytes, and up to 31 more.
  void fill(void* bytes, std::size_t count);

 private:
  alignas(32) Batch a_, b_, c_, d_;
};

/// Independent bits, each 1 with one probability. Rare ones come as a list, others as words.
class RandomBits {
 public:
  explicit RandomBits(double probability);

  [[nodiscard]] bool is_sparse() const { return !gaps_.empty(); }

  /// The bits of `count` words, which last until the next call.
  std::span<const Word> words(std::size_t count, Generator& generator);

  /// For sparse bits only: the places of the ones in `count` words, in order, and then one place
  /// past the end.
  const Word* places(std::size_t count, Generator& generator);

 private:
  Word binary_digits_;
  std::vector<Word> gaps_;  ///< an alias table of the distance to the next one
  std::vector<Word> words_, places_;
};

}  // namespace isingtc::bulk
