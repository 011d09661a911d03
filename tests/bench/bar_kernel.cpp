// The size-5 kernel on one thread, beside what one core can do, and the time of one bulk answer.

#include <algorithm>
#include <chrono>
#include <cstring>
#include <iostream>

#include <fmt/format.h>

#include "isingtc/bars/transfer_operator.hpp"
#include "isingtc/isingtc.hpp"
#include "isingtc/numeric/parallel.hpp"

namespace {

using namespace isingtc::bars;

template <class Work>
double best_seconds(int tries, const Work& work) {
  double best = HUGE_VAL;
  for (int i = 0; i < tries; ++i) {
    const auto start = std::chrono::steady_clock::now();
    work();
    best = std::min(
        best, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  return best;
}

/// Twelve independent chains hide the latency of a multiply-add.
double peak_multiply_adds() {
  constexpr int chains = 12;
  constexpr int rounds = 5'000'000;
  volatile double opaque = 0.5;
  const double seconds = best_seconds(5, [&] {
    const double factor = opaque;
    std::array<Lanes, chains> sums{};
    for (Lanes& sum : sums) sum.value += opaque;
    for (int round = 0; round < rounds; ++round) {
#pragma GCC unroll 12
      for (Lanes& sum : sums) sum.value = sum.value * factor + factor;
    }
    for (const Lanes& sum : sums)
      opaque = (sum.value[0] + sum.value[1] + sum.value[2] + sum.value[3]) / 8;
  });
  return 1.0 * chains * lane_count * rounds / seconds;
}

double copy_bandwidth() {
  std::vector<char> from(std::size_t{1} << 28, 1);
  std::vector<char> to(from.size());
  const double seconds = best_seconds(5, [&] {
    std::memcpy(to.data(), from.data(), from.size());
    from.swap(to);
  });
  return 2.0 * static_cast<double>(from.size()) * from.back() / seconds;
}

}  // namespace

int main() try {
  isingtc::numeric::set_thread_count(1);
  const auto bulk_answer = [] { isingtc::critical_temperature(0.5, 0.125, 1); };
  const double first_bulk = best_seconds(1, bulk_answer);
  const double later_bulk = best_seconds(100, bulk_answer);

  const Layer& layer = Layer::of_size(5);
  TransferOperator transfer(layer, 0.22, 0.22, 0.64);
  transfer.enter(Sector::odd);
  const auto in = transfer.first_guess();
  std::vector<double> out(in.size());
  const double seconds = best_seconds(30, [&] { transfer.apply(in, out); });
  // The index is read once; the half-done array is written once and read once.
  const auto bytes = static_cast<double>(layer.sources.size() * (4 + 8 + 8));
  std::cout << fmt::format(
      "one product at size 5, one thread: {:.2f} ms, {:.0f}% of the FMA peak, {:.0f}% of the copy "
      "bandwidth\none bulk answer: {:.0f} microseconds; the first, with the fit: {:.0f}\n",
      1e3 * seconds, 100 * transfer.multiply_adds() / seconds / peak_multiply_adds(),
      100 * bytes / seconds / copy_bandwidth(), 1e6 * later_bulk, 1e6 * first_bulk);
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
