#pragma once

namespace isingtc::numeric {

#if defined(__x86_64__) && defined(__GNUC__)

inline bool has_avx2_and_companions() {
  return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
         __builtin_cpu_supports("bmi2");
}

template <class Kernel>
[[gnu::target("avx2,fma,bmi,bmi2,popcnt"), gnu::flatten]] void with_avx2(const Kernel& kernel) {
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

#else

inline bool has_avx2_and_companions() {
  return false;
}

template <class Kernel>
void with_best_instructions(const Kernel& kernel) {
  kernel();
}

#endif

}  // namespace isingtc::numeric
