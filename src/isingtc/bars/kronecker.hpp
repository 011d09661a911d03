// The factor [1 t; t 1] of each spin, applied to eight vectors side by side.

#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

#include "isingtc/bars/half_layer.hpp"

namespace isingtc::bars {

/// One cache line: an entry of each of the eight vectors.
struct alignas(64) Row {
  std::array<double, lane_count> lanes;
};

/// `Width` lanes of a row.
template <std::size_t Width>
struct Register {
  // NOLINTNEXTLINE(modernize-use-using): GCC drops a dependent vector_size from an alias
  typedef double Vector __attribute__((vector_size(Width * sizeof(double))));
  Vector value;

  static constexpr std::size_t per_row = lane_count / Width;
  static Vector* in(Row* rows) { return reinterpret_cast<Vector*>(rows); }
  static const Vector* in(const Row* rows) { return reinterpret_cast<const Vector*>(rows); }
};

namespace detail {

/// Applies the factor to `Bits` bits of the row number from `first_bit` up, within the registers.
template <std::size_t Width, int Bits>
void butterflies(Row* rows, std::size_t row_count, int first_bit, double t) {
  using Part = Register<Width>;
  constexpr std::size_t radix = 1 << Bits;
  const std::size_t stride = Part::per_row << first_bit;
  auto* const end = Part::in(rows + row_count);
  for (auto* block = Part::in(rows); block < end; block += radix * stride) {
    for (auto* part = block; part < block + stride; ++part) {
      std::array<Part, radix> held;
#pragma GCC unroll 16
      for (std::size_t i = 0; i < radix; ++i) held[i].value = part[i * stride];
#pragma GCC unroll 4
      for (int level = 0; level < Bits; ++level) {
        const std::size_t bit = 1 << level;
#pragma GCC unroll 16
        for (std::size_t i = 0; i < radix; ++i) {
          if ((i & bit) != 0) continue;
          const auto up = held[i].value;
          held[i].value += t * held[i + bit].value;
          held[i + bit].value += t * up;
        }
      }
#pragma GCC unroll 16
      for (std::size_t i = 0; i < radix; ++i) part[i * stride] = held[i].value;
    }
  }
}

/// Three bits at a time, except that one step takes what is left over.
template <std::size_t Width>
void butterflies(Row* rows, std::size_t row_count, int first_bit, int bits, double t) {
  if (bits == 4) butterflies<Width, 4>(rows, row_count, first_bit, t);
  if (bits == 3) butterflies<Width, 3>(rows, row_count, first_bit, t);
  if (bits == 2) butterflies<Width, 2>(rows, row_count, first_bit, t);
}

/// How many bits the step from `bit` takes, of at least two in all.
constexpr int step_from(int bit, int bits) {
  return bit == 0 && bits % 3 == 1 ? 4 : std::min(3, bits - bit);
}

/// So many rows fit the first-level cache.
constexpr std::size_t leaf_rows = 256;

}  // namespace detail

/// Applies the factor to each of the `bits` bits of the row number, from the lowest up, and to each
/// block while it is still in the cache. `fill(first, count)` supplies the rows just in time.
template <std::size_t Width, class Fill>
void fill_and_transform(Row* rows, int bits, double t, const Fill& fill) {
  const std::size_t leaf = std::min(std::size_t{1} << bits, detail::leaf_rows);
  for (std::size_t end = leaf; end <= std::size_t{1} << bits; end += leaf) {
    fill(end - leaf, leaf);
    for (int bit = 0, step = 0; bit < bits; bit += step) {
      step = detail::step_from(bit, bits);
      const std::size_t count = std::max(leaf, std::size_t{1} << (bit + step));
      if (end % count == 0) detail::butterflies<Width>(rows + end - count, count, bit, step, t);
    }
  }
}

/// The same from the highest bit down. `drain(end)` is told when the rows before `end` are done.
template <std::size_t Width, class Drain>
void transform_and_drain(Row* rows, int bits, double t, const Drain& drain) {
  const std::size_t leaf = std::min(std::size_t{1} << bits, detail::leaf_rows);
  for (std::size_t first = 0; first < std::size_t{1} << bits; first += leaf) {
    for (int done = 0, step = 0; done < bits; done += step) {
      step = detail::step_from(done, bits);
      const std::size_t count = std::max(leaf, std::size_t{1} << (bits - done));
      if (first % count != 0) continue;
      detail::butterflies<Width>(rows + first, count, bits - done - step, step, t);
    }
    drain(first + leaf);
  }
}

}  // namespace isingtc::bars
