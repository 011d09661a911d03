#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <random>

namespace isingtc::bulk {

/// The standard fixes this generator's output, so a seed means the same everywhere.
using Generator = std::mt19937_64;
using Word = std::uint64_t;
inline constexpr int word_bits = 64;

/// A word with its lowest `count` bits set, for a count from 1 to 64.
constexpr Word low_bits(int count) {
  return ~Word{0} >> (word_bits - count);
}

/// A stream of independent bits, each 1 with a given probability, made a word at a time.
class RandomBits {
 public:
  RandomBits(double probability, Generator& generator)
      : generator_(generator),
        inversion_(probability > 0.5 ? ~Word{0} : 0),
        rare_(std::min(probability, 1 - probability)),
        binary_digits_(static_cast<Word>(std::ldexp(rare_, word_bits))),
        gap_scale_(1 / std::log1p(-std::max(rare_, 1e-300))),
        next_rare_(draw_gap()) {}

  /// The next `count` bits, from 1 to 64.
  Word take(int count) {
    Word bits = spare_;
    if (count <= spare_count_) {
      spare_ >>= count;
      spare_count_ -= count;
    } else {
      const Word fresh = (rare_ < 0.02 ? by_skipping() : by_comparing()) ^ inversion_;
      bits |= fresh << spare_count_;
      spare_ = fresh >> 1 >> (count - spare_count_ - 1);
      spare_count_ += word_bits - count;
    }
    return bits & low_bits(count);
  }

 private:
  /// Compares 64 uniform numbers with the probability at once, one binary digit at a time.
  Word by_comparing() {
    Word below = 0;
    Word undecided = ~Word{0};
    for (Word digits = binary_digits_; undecided != 0 && digits != 0; digits <<= 1) {
      const Word digit = Word{0} - (digits >> (word_bits - 1));
      const Word differs = generator_() ^ digit;
      below |= undecided & differs & digit;
      undecided &= ~differs;
    }
    return below;
  }

  /// Jumps from one rare bit to the next, so that weak couplings cost next to nothing.
  Word by_skipping() {
    Word bits = 0;
    for (; next_rare_ < word_bits; next_rare_ += 1 + draw_gap()) bits |= Word{1} << next_rare_;
    next_rare_ -= word_bits;
    return bits;
  }

  std::int64_t draw_gap() {
    const double uniform = (static_cast<double>(generator_() >> 12) + 0.5) * 0x1p-52;
    return static_cast<std::int64_t>(std::min(std::log(uniform) * gap_scale_, 1e18));
  }

  Generator& generator_;
  Word inversion_;
  double rare_;  ///< the probability of the less likely value
  Word binary_digits_;
  double gap_scale_;
  std::int64_t next_rare_;
  Word spare_ = 0;
  int spare_count_ = 0;
};

}  // namespace isingtc::bulk
