#include "isingtc/bulk/random_bits.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>

#include "isingtc/numeric/dispatch.hpp"

namespace isingtc::bulk {
namespace {

/// Where a list of places costs as much as a scan of every word.
constexpr double sparse_below = 0.03;

/// Gaps below `no_one` zeros end in a one. `no_one` itself skips that many and draws again.
constexpr int gap_bits = 9;
constexpr Word no_one = low_bits(gap_bits);

/// Walker's alias table. The low bits of a random word pick an entry. The high bits of the entry
/// are the chance to keep that pick, and its low bits the gap to take otherwise.
std::vector<Word> gap_table(double probability) {
  std::vector<double> share(no_one + 1);
  double survival = no_one + 1;
  for (Word gap = 0; gap < no_one; ++gap) {
    share[gap] = survival * probability;
    survival -= share[gap];
  }
  share[no_one] = survival;

  std::vector<Word> table(share.size()), poor, rich;
  for (Word gap = 0; gap <= no_one; ++gap) {
    table[gap] = gap;
    (share[gap] < 1 ? poor : rich).push_back(gap);
  }
  while (!poor.empty() && !rich.empty()) {
    const Word taker = poor.back();
    const Word giver = rich.back();
    poor.pop_back();
    table[taker] = (static_cast<Word>(std::ldexp(share[taker], word_bits)) & ~no_one) | giver;
    share[giver] -= 1 - share[taker];
    if (share[giver] < 1) {
      rich.pop_back();
      poor.push_back(giver);
    }
  }
  return table;
}

/// Compares 256 uniform numbers with the probability at once, one binary digit at a time.
void draw_below(Word digits, Generator& generator, Word* out) {
  using Batch = Generator::Batch;
  Batch ones{};
  Batch undecided = ~ones;
  Batch digit_queue = ones + digits;
  const auto compare_digit = [&] {
    Batch differs;
    generator.draw(differs);
    ones |= undecided & differs & -(digit_queue >> (word_bits - 1));
    undecided &= ~differs;
    digit_queue += digit_queue;
  };
  // Ten digits settle all 256 three times in four, so the branch is mostly predicted.
  for (int digit = 0; digit < 9; ++digit) compare_digit();
  do {
    compare_digit();
  } while ((undecided[0] | undecided[1] | undecided[2] | undecided[3]) != 0);
  std::memcpy(out, &ones, sizeof ones);
}

}  // namespace

Generator::Generator(std::seed_seq seeds) {
  std::array<std::uint32_t, 8 * lanes> halves{};
  seeds.generate(halves.begin(), halves.end());
  const auto word = [&](std::size_t i) { return Word{halves[2 * i]} << 32 | halves[2 * i + 1]; };
  for (std::size_t lane = 0; lane < lanes; ++lane) {
    a_[lane] = word(4 * lane);
    b_[lane] = word(4 * lane + 1);
    c_[lane] = word(4 * lane + 2);
    d_[lane] = word(4 * lane + 3);
  }
}

void Generator::fill(void* bytes, std::size_t count) {
  numeric::with_best_instructions([&] {
    auto* const out = static_cast<std::byte*>(bytes);
    const std::size_t end = count;
    Generator local = *this;  // which no store can alias, so it stays in registers
    for (std::size_t done = 0; done < end; done += sizeof(Batch)) {
      Batch drawn;
      local.draw(drawn);
      std::memcpy(out + done, &drawn, sizeof drawn);
    }
    *this = local;
  });
}

RandomBits::RandomBits(double probability)
    : binary_digits_(static_cast<Word>(std::ldexp(std::min(probability, 1 - 0x1p-53), word_bits))) {
  if (probability < sparse_below) gaps_ = gap_table(probability);
}

std::span<const Word> RandomBits::words(std::size_t count, Generator& generator) {
  words_.resize(count + Generator::lanes);
  Word* const out = words_.data();
  if (is_sparse()) {
    std::fill_n(out, count, 0);
    for (const Word* place = places(count, generator); *place < count * word_bits; ++place) {
      out[*place / word_bits] |= Word{1} << *place % word_bits;
    }
    return {out, count};
  }
  numeric::with_best_instructions([&, count] {
    Generator local = generator;
    for (std::size_t done = 0; done < count; done += Generator::lanes) {
      draw_below(binary_digits_, local, out + done);
    }
    generator = local;
  });
  return {out, count};
}

const Word* RandomBits::places(std::size_t count, Generator& generator) {
  constexpr std::size_t at_once = 64;
  const Word end = count * word_bits;
  const Word* const gaps = gaps_.data();
  std::array<Word, at_once> drawn{};
  std::size_t found = 0;
  for (Word place = 0; place < end;) {
    if (places_.size() <= found + at_once) places_.resize(2 * (found + at_once));
    Word* const out = places_.data();
    generator.fill(drawn.data(), sizeof drawn);
    for (const Word random : drawn) {
      const Word entry = gaps[random & no_one];
      const Word keep = Word{0} - static_cast<Word>(random < entry);
      const Word gap = (entry ^ ((entry ^ random) & keep)) & no_one;
      const Word is_one = gap != no_one ? 1 : 0;
      out[found] = place + gap;
      found += is_one;
      place += gap + is_one;
    }
  }
  places_[found] = end;
  return places_.data();
}

}  // namespace isingtc::bulk
