// The usual way to the isotropic Tc: Wolff clusters on one thread, and Binder crossings of sizes 8,
// 16 and 32 extrapolated with the known exponents. Prints Tc and its statistical error.
// It is told where to simulate, and is charged nothing for finding out.

#include <array>
#include <chrono>
#include <cmath>
#include <iostream>
#include <random>
#include <string>
#include <vector>

namespace {

constexpr double simulated_k = 0.22165;
constexpr int blocks = 64;

/// Sums of m^2, m^4, the bond sum e, m^2 e and m^4 e.
struct Moments {
  double count = 0, m2 = 0, m4 = 0, e = 0, m2e = 0, m4e = 0;
};

class Lattice {
 public:
  explicit Lattice(int bits) : bits_(bits), spins_(1 << 3 * bits, 1), generator_(bits) {}

  /// Flips one cluster, keeping the magnetisation and the bond sum up to date.
  void step() {
    const int seed = static_cast<int>(generator_() % spins_.size());
    const std::int8_t old = spins_[seed];
    const auto threshold = static_cast<std::uint32_t>(-std::expm1(-2 * simulated_k) * 0x1p32);
    flip(seed);
    while (!stack_.empty()) {
      const int site = stack_.back();
      stack_.pop_back();
      for (const int next : neighbours(site)) {
        if (spins_[next] == old && generator_() < threshold) flip(next);
      }
    }
  }

  void measure(Moments& sums) const {
    const double m2 = std::pow(magnetisation_ / static_cast<double>(spins_.size()), 2);
    sums = {sums.count + 1,  sums.m2 + m2,           sums.m4 + m2 * m2,
            sums.e + bonds_, sums.m2e + m2 * bonds_, sums.m4e + m2 * m2 * bonds_};
  }

 private:
  [[nodiscard]] std::array<int, 6> neighbours(int site) const {
    std::array<int, 6> around{};
    for (int axis = 0; axis < 3; ++axis) {
      const int step = 1 << axis * bits_;
      const int mask = ((1 << bits_) - 1) * step;
      around[axis] = (site & ~mask) | ((site + step) & mask);
      around[axis + 3] = (site & ~mask) | ((site - step) & mask);
    }
    return around;
  }

  void flip(int site) {
    int field = 0;
    for (const int next : neighbours(site)) field += spins_[next];
    spins_[site] = static_cast<std::int8_t>(-spins_[site]);
    bonds_ += 2 * spins_[site] * field;
    magnetisation_ += 2 * spins_[site];
    stack_.push_back(site);
  }

  int bits_;
  std::vector<std::int8_t> spins_;
  std::mt19937 generator_;
  std::vector<int> stack_;
  int magnetisation_ = static_cast<int>(spins_.size());
  int bonds_ = 0;
};

std::vector<Moments> simulate(int bits, double seconds) {
  Lattice lattice(bits);
  for (int i = 0; i < 2000; ++i) lattice.step();
  std::vector<Moments> sums(blocks);
  for (Moments& block : sums) {
    const auto end =
        std::chrono::steady_clock::now() + std::chrono::duration<double>(seconds / blocks);
    while (std::chrono::steady_clock::now() < end) {
      for (int i = 0; i < 20; ++i) {
        lattice.step();
        lattice.measure(block);
      }
    }
  }
  return sums;
}

/// The Binder ratio <m^2>^2 / <m^4> and its slope in K, with one block left out.
std::array<double, 2> binder(const std::vector<Moments>& sums, int left_out) {
  Moments t;
  for (int i = 0; i < blocks; ++i) {
    if (i == left_out) continue;
    const Moments& s = sums[i];
    t = {t.count + s.count, t.m2 + s.m2, t.m4 + s.m4, t.e + s.e, t.m2e + s.m2e, t.m4e + s.m4e};
  }
  const double ratio = t.m2 * t.m2 / t.m4 / t.count;
  return {ratio, ratio * (2 * t.m2e / t.m2 - t.m4e / t.m4 - t.e / t.count)};
}

}  // namespace

int main(int argc, char** argv) try {
  const double seconds = argc > 1 ? std::stod(argv[1]) : 100;
  const std::array runs{simulate(3, 0.1 * seconds), simulate(4, 0.3 * seconds),
                        simulate(5, 0.6 * seconds)};
  const auto tc_without = [&](int block) {
    const auto crossing = [&](int i) {
      const auto small = binder(runs[i], block);
      const auto large = binder(runs[i + 1], block);
      return simulated_k - (large[0] - small[0]) / (large[1] - small[1]);
    };
    return 1 / (crossing(1) + (crossing(1) - crossing(0)) / (std::pow(2, 1 / 0.63 + 0.83) - 1));
  };
  const double tc = tc_without(-1);
  double variance = 0;
  for (int block = 0; block < blocks; ++block) variance += std::pow(tc_without(block) - tc, 2);
  std::cout.precision(8);
  std::cout << tc << ' ' << std::sqrt(variance * (blocks - 1) / blocks) << '\n';
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
