// glibc 2.35 gave hypot a new symbol version, which alone would keep the wheel off older systems.
// The linker's --wrap sends every call here. cabs runs the same code, under an old version.

#include <complex>

// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming): the linker's name
extern "C" double __wrap_hypot(double x, double y) {
  return std::abs(std::complex(x, y));
}
