#pragma once

#include <array>
#include <cstddef>

#include "isingtc/bars/layer.hpp"

namespace isingtc::bars {

/// One AVX register, or two of SSE2 or NEON.
struct alignas(32) Lanes {
  using Vector = double __attribute__((vector_size(lane_count * sizeof(double))));
  Vector value;
};

namespace detail {

/// Applies [1 t; t 1] to `Bits` neighbouring bits of the row number, within the registers.
template <int Bits>
void butterflies(Lanes* rows, std::size_t count, std::size_t stride, double t) {
  constexpr std::size_t width = 1 << Bits;
  for (std::size_t block = 0; block < count; block += width * stride) {
    for (Lanes* row = rows + block; row < rows + block + stride; ++row) {
      std::array<Lanes, width> held;
#pragma GCC unroll 8
      for (std::size_t i = 0; i < width; ++i) held[i].value = row[i * stride].value;
#pragma GCC unroll 3
      for (int level = 0; level < Bits; ++level) {
        const std::size_t bit = 1 << level;
#pragma GCC unroll 8
        for (std::size_t i = 0; i < width; ++i) {
          if ((i & bit) != 0) continue;
          const auto up = held[i].value;
          held[i].value += t * held[i + bit].value;
          held[i + bit].value += t * up;
        }
      }
#pragma GCC unroll 8
      for (std::size_t i = 0; i < width; ++i) row[i * stride].value = held[i].value;
    }
  }
}

}  // namespace detail

/// Applies [1 t; t 1] to each bit from `first_bit` up, of the numbers of 2^`bits` rows.
inline void apply_kronecker(Lanes* rows, int first_bit, int bits, double t) {
  const std::size_t count = std::size_t{1} << bits;
  int bit = first_bit;
  for (; bit + 3 <= bits; bit += 3) detail::butterflies<3>(rows, count, std::size_t{1} << bit, t);
  if (bits - bit == 2) detail::butterflies<2>(rows, count, std::size_t{1} << bit, t);
  if (bits - bit == 1) detail::butterflies<1>(rows, count, std::size_t{1} << bit, t);
}

}  // namespace isingtc::bars
