#pragma once

#include <array>
#include <utility>

#include "isingtc/bars/kronecker.hpp"

namespace isingtc::bars {
namespace detail {

/// Exchanges the lanes of `a` that have `Bit` set in their number with those of `b` that do not.
template <std::size_t Bit, std::size_t Width, std::size_t... Lane>
void exchange_lanes(Register<Width>& a, Register<Width>& b, std::index_sequence<Lane...> /*all*/) {
#ifdef __clang__
  const auto low =
      __builtin_shufflevector(a.value, b.value, ((Lane & Bit) == 0 ? Lane : Width + Lane - Bit)...);
  b.value =
      __builtin_shufflevector(a.value, b.value, ((Lane & Bit) == 0 ? Lane + Bit : Width + Lane)...);
#else
  using Choice = decltype(a.value < b.value);
  const auto low = __builtin_shuffle(a.value, b.value,
                                     Choice{((Lane & Bit) == 0 ? Lane : Width + Lane - Bit)...});
  b.value = __builtin_shuffle(a.value, b.value,
                              Choice{((Lane & Bit) == 0 ? Lane + Bit : Width + Lane)...});
#endif
  a.value = low;
}

template <std::size_t Width, std::size_t Bit = 1>
void transpose_square(std::array<Register<Width>, Width>& square) {
#pragma GCC unroll 8
  for (std::size_t i = 0; i < Width; ++i) {
    if ((i & Bit) != 0) continue;
    exchange_lanes<Bit>(square[i], square[i + Bit], std::make_index_sequence<Width>{});
  }
  if constexpr (2 * Bit < Width) transpose_square<Width, 2 * Bit>(square);
}

}  // namespace detail

/// Lane j of row `to[i]` of `out` becomes `sign` times lane i of row `from[j]` of `in`.
template <std::size_t Width>
void transpose(const Row* in, const HalfLayer::Panel& from, double sign, Row* out,
               const HalfLayer::Panel& to) {
  using Part = Register<Width>;
  for (std::size_t read = 0; read < Part::per_row; ++read) {
    for (std::size_t written = 0; written < Part::per_row; ++written) {
      std::array<Part, Width> square;
#pragma GCC unroll 8
      for (std::size_t j = 0; j < Width; ++j) {
        square[j].value = sign * Part::in(in + from[written * Width + j])[read];
      }
      detail::transpose_square(square);
#pragma GCC unroll 8
      for (std::size_t i = 0; i < Width; ++i) {
        Part::in(out + to[read * Width + i])[written] = square[i].value;
      }
    }
  }
}

}  // namespace isingtc::bars
