// Kernels compiled once for each set of vector instructions, and chosen at run time.

#pragma once

#include <cstddef>
#include <type_traits>

namespace isingtc::numeric {

/// A number of doubles in one register.
template <std::size_t Count>
using Width = std::integral_constant<std::size_t, Count>;

#if defined(__x86_64__) && defined(__GNUC__)

inline bool has_avx2_and_companions() {
  return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
         __builtin_cpu_supports("bmi2");
}

inline std::size_t widest_register() {
  return !has_avx2_and_companions() ? 2 : __builtin_cpu_supports("avx512f") ? 8 : 4;
}

template <class Kernel>
[[gnu::target("avx2,fma,bmi,bmi2,popcnt"), gnu::flatten]] void with_avx2(const Kernel& kernel) {
  kernel();
}

template <class Kernel>
[[gnu::target("avx512f,avx2,fma,bmi,bmi2,popcnt"), gnu::flatten]] void with_avx512(
    const Kernel& kernel) {
  kernel();
}

/// Runs `kernel`, compiled a second time for AVX2 and its companions if this processor has them.
template <class Kernel>
void with_best_instructions(const Kernel& kernel) {
  if (has_avx2_and_companions()) {
    with_avx2(kernel);
  } else {
    kernel();
  }
}

/// Runs `kernel(Width<width>{})`, for a `width` of 2, 4 or `widest_register()`. Where the registers
/// are narrower than 4, the compiler joins two, so every processor has two paths for the tests to
/// compare.
template <class Kernel>
void with_registers(std::size_t width, const Kernel& kernel) {
  if (width == 8) {
    with_avx512([&] { kernel(Width<8>{}); });
  } else if (width == 4) {
    with_best_instructions([&] { kernel(Width<4>{}); });
  } else {
    kernel(Width<2>{});
  }
}

#else

inline bool has_avx2_and_companions() {
  return false;
}

inline std::size_t widest_register() {
  return 2;
}

template <class Kernel>
void with_best_instructions(const Kernel& kernel) {
  kernel();
}

template <class Kernel>
void with_registers(std::size_t width, const Kernel& kernel) {
  if (width == 4) {
    kernel(Width<4>{});
  } else {
    kernel(Width<2>{});
  }
}

#endif

}  // namespace isingtc::numeric
