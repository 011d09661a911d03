// Sixty-four sites at a time.

#pragma once

#include <cstdint>

namespace isingtc::bulk {

using Word = std::uint64_t;
inline constexpr int word_bits = 64;

/// A word with its lowest `count` bits set, for a count from 1 to 64.
constexpr Word low_bits(int count) {
  return ~Word{0} >> (word_bits - count);
}

/// Spreads the low `bits` over the set bits of `places`, in order.
inline Word deposit(Word bits, Word places, [[maybe_unused]] bool has_bmi2) {
  Word spread = 0;
#if defined(__x86_64__) && defined(__GNUC__)
  if (has_bmi2) {
    // Volatile, so that it is not moved ahead of the test.
    asm volatile("pdep %2, %1, %0" : "=r"(spread) : "r"(bits), "r"(places));
    return spread;
  }
#endif
  for (; places != 0; places &= places - 1, bits >>= 1) spread |= places & -places & -(bits & 1);
  return spread;
}

}  // namespace isingtc::bulk
