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

/// In the widest registers. Twelve independent chains hide the latency of a multiply-add.
template <std::size_t Width>
double peak_multiply_adds() {
  constexpr int chains = 12;
  constexpr int rounds = 5'000'000;
  volatile double opaque = 0.5;
  const double seconds = best_seconds(5, [&] {
    const double factor = opaque;
    std::array<Register<Width>, chains> sums{};
    for (auto& sum : sums) sum.value += opaque;
    for (int round = 0; round < rounds; ++round) {
#pragma GCC unroll 12
      for (auto& sum : sums) sum.value = sum.value * factor + factor;
    }
    for (std::size_t i = 1; i < chains; ++i) sums[0].value += sums[i].value;
    for (std::size_t lane = 0; lane < Width; ++lane) opaque = sums[0].value[lane] / (2 * chains);
  });
  return 1.0 * chains * Width * rounds / seconds;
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

int products_for_root(double jx) {
  int products = 0;
  const auto count = [&](const std::string& line) {
    if (line.find("product") != std::string::npos) ++products;
  };
  isingtc::critical_temperature(jx, jx, 1, {.method = isingtc::Method::bars, .progress = count});
  return products;
}

}  // namespace

int main() try {
  isingtc::numeric::set_thread_count(1);
  const auto bulk_answer = [] { isingtc::critical_temperature(0.5, 0.125, 1); };
  const double first_bulk = best_seconds(1, bulk_answer);
  const double later_bulk = best_seconds(100, bulk_answer);

  const Layer layer(5);
  TransferOperator transfer(layer);
  transfer.set(0.22, 0.22, 0.64, Sector::odd);
  TransferOperator::Vector in, out;
  transfer.first_guess(in);
  const double seconds = best_seconds(100, [&] { transfer.apply(in, 0, out); });
  const std::size_t width = isingtc::numeric::widest_register();
  const double peak = width == 8   ? peak_multiply_adds<8>()
                      : width == 4 ? peak_multiply_adds<4>()
                                   : peak_multiply_adds<2>();
  // The index is read once; the half-done array is written once and read once.
  const auto bytes =
      static_cast<double>(layer.sources.size() * sizeof(std::uint32_t) +
                          (2 * sizeof(Row) * layer.panels.size() << layer.far.bits()));
  std::cout << fmt::format(
      "one product at size 5, one thread: {:.2f} ms, {:.0f}% of the {}-bit FMA peak, {:.0f}% of "
      "the "
      "copy bandwidth\n",
      1e3 * seconds, 100 * transfer.multiply_adds() / seconds / peak, 64 * width,
      100 * bytes / seconds / copy_bandwidth());
  std::cout << fmt::format(
      "products at size 5 for one root: {} isotropic, {} at Jx = Jy = 0.01\n"
      "one bulk answer: {:.0f} microseconds; the first, with the fit: {:.0f}\n",
      products_for_root(1), products_for_root(0.01), 1e6 * later_bulk, 1e6 * first_bulk);
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
