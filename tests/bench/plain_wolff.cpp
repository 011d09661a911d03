// Usage: plain-wolff JX JY T UNIT-X UNIT-Z SMALLEST SECONDS
// The usual way to Tc: Wolff clusters on one thread, and Binder crossings of three sizes, each
// twice the last, extrapolated with the known exponents. Prints Tc and its statistical error. It is
// told where to simulate and on what shape, and is charged nothing for finding out.

#include <array>
#include <chrono>
#include <cmath>
#include <iostream>
#include <random>
#include <string>
#include <vector>

namespace {

constexpr int blocks = 32;

/// Along z, x and y, which is the order of the sites in memory.
using Couplings = std::array<double, 3>;
using Sides = std::array<int, 3>;

/// Sums of m^2, m^4, the bond sum e = sum K s s', m^2 e and m^4 e.
struct Moments {
  double count = 0, m2 = 0, m4 = 0, e = 0, m2e = 0, m4e = 0;
};

class Lattice {
 public:
  Lattice(Sides sides, Couplings k)
      : sides_(sides),
        k_(k),
        spins_(std::size_t{1} * sides[0] * sides[1] * sides[2], 1),
        generator_(sides[2]) {
    for (int axis = 0; axis < 3; ++axis) {
      thresholds_[axis] = static_cast<std::uint32_t>(-std::expm1(-2 * k[axis]) * 0x1p32);
    }
  }

  /// Flips one cluster, keeping the magnetisation and the bond sum up to date.
  void step() {
    Site seed{};
    for (int axis = 0; axis < 3; ++axis) seed[axis] = static_cast<int>(generator_() % sides_[axis]);
    const std::int8_t old = spin(seed);
    flip(seed);
    while (!stack_.empty()) {
      const Site site = stack_.back();
      stack_.pop_back();
      for_neighbours(site, [&](int axis, const Site& next) {
        if (spin(next) == old && generator_() < thresholds_[axis]) flip(next);
      });
    }
  }

  void measure(Moments& sums) const {
    const double m2 = std::pow(magnetisation_ / static_cast<double>(spins_.size()), 2);
    sums = {sums.count + 1,  sums.m2 + m2,           sums.m4 + m2 * m2,
            sums.e + bonds_, sums.m2e + m2 * bonds_, sums.m4e + m2 * m2 * bonds_};
  }

 private:
  using Site = std::array<int, 3>;

  std::int8_t& spin(const Site& site) {
    return spins_[(site[2] * sides_[1] + site[1]) * sides_[0] + site[0]];
  }

  template <class Visit>
  void for_neighbours(const Site& site, const Visit& visit) {
#pragma GCC unroll 3
    for (int axis = 0; axis < 3; ++axis) {
      Site next = site;
      next[axis] = site[axis] + 1 == sides_[axis] ? 0 : site[axis] + 1;
      visit(axis, next);
      next[axis] = (site[axis] == 0 ? sides_[axis] : site[axis]) - 1;
      visit(axis, next);
    }
  }

  void flip(const Site& site) {
    double field = 0;
    for_neighbours(site, [&](int axis, const Site& next) { field += k_[axis] * spin(next); });
    spin(site) = static_cast<std::int8_t>(-spin(site));
    bonds_ += 2 * spin(site) * field;
    magnetisation_ += 2 * spin(site);
    stack_.push_back(site);
  }

  Sides sides_;
  Couplings k_;
  std::array<std::uint32_t, 3> thresholds_{};
  std::vector<std::int8_t> spins_;
  std::mt19937 generator_;
  std::vector<Site> stack_;
  int magnetisation_ = static_cast<int>(spins_.size());
  double bonds_ = 0;
};

std::vector<Moments> simulate(Lattice lattice, double seconds) {
  for (int i = 0; i < 300; ++i) lattice.step();
  std::vector<Moments> sums(blocks);
  for (Moments& block : sums) {
    const auto end =
        std::chrono::steady_clock::now() + std::chrono::duration<double>(seconds / blocks);
    while (std::chrono::steady_clock::now() < end) {
      for (int i = 0; i < 5; ++i) {
        lattice.step();
        lattice.measure(block);
      }
    }
  }
  return sums;
}

/// The Binder ratio <m^2>^2 / <m^4> and its slope in ln K, with one block left out.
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
  if (argc != 8) throw std::runtime_error("see the usage at the top of plain_wolff.cpp");
  const double temperature = std::stod(argv[3]);
  const Couplings k{1 / temperature, std::stod(argv[1]) / temperature,
                    std::stod(argv[2]) / temperature};
  const auto run = [&](int factor, double share) {
    const int size = factor * std::stoi(argv[6]);
    const Sides sides{size * std::stoi(argv[5]), size * std::stoi(argv[4]), size};
    return simulate({sides, k}, share * std::stod(argv[7]));
  };
  const std::array runs{run(1, 0.1), run(2, 0.3), run(4, 0.6)};
  const auto tc_without = [&](int block) {
    const auto crossing = [&](int i) {
      const auto small = binder(runs[i], block);
      const auto large = binder(runs[i + 1], block);
      return 1 - (large[0] - small[0]) / (large[1] - small[1]);
    };
    return temperature /
           (crossing(1) + (crossing(1) - crossing(0)) / (std::pow(2, 1 / 0.63 + 0.83) - 1));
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
