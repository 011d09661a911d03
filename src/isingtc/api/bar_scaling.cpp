#include "isingtc/api/bar_scaling.hpp"

#include <algorithm>

#include "isingtc/bars/spectrum.hpp"
#include "isingtc/numeric/root.hpp"
#include "isingtc/paper/scaling.hpp"

namespace isingtc::api {
namespace {

using Root = numeric::Root<double>;

struct Mismatch {
  const Path& path;
  int small, large;
  double tolerance;
  double error = 0;  ///< of the last evaluation
  bars::BarSolver small_bar{small}, large_bar{large};

  double operator()(double x) {
    error = 0;
    return paper::scaling_mismatch(small, large, [&](int size) {
      const auto spectrum =
          (size == small ? small_bar : large_bar)(path(x), {tolerance / 20, true});
      error += size * spectrum.kappa_error;
      return spectrum.kappa;
    });
  }

  /// Its slope grows about as L^(1/nu) does, which carries one pair's slope over to the next.
  [[nodiscard]] double growth() const { return std::pow(large, 1.5) - std::pow(small, 1.5); }

  /// A value within its own error is as near to the root as this precision can get.
  double beyond_error(double x) {
    const double value = (*this)(x);
    return std::abs(value) < error ? 0 : value;
  }

  Root solve(const Root& guess) {
    return numeric::root_near([&](double x) { return beyond_error(x); }, guess, tolerance);
  }
};

}  // namespace

Approximation solve_with_bars(std::array<int, 2> sizes, const Path& path, double paper_root,
                              std::optional<int> digits) {
  const auto [small, large] = std::minmax(sizes[0], sizes[1]);
  const double tolerance = std::pow(10.0, -std::clamp(digits.value_or(10), 10, 13) - 1);

  // Each pair of small bars aims the next, since one evaluation at size 5 costs 100 at size 4.
  Mismatch first{path, 2, 3, 1e-8};
  const double step = 1e-5 * paper_root;
  Root guess{paper_root, (first(paper_root + step) - first(paper_root)) / step / first.growth()};
  if (large == 5) {
    Mismatch second{path, 3, 4, 1e-7};
    const Root root = second.solve({guess.value, guess.slope * second.growth()});
    const double drift = small == 4 ? 0.35 * (root.value - paper_root) : 0;
    guess = {root.value + drift, root.slope / second.growth()};
  }
  Mismatch wanted{path, small, large, tolerance};
  const double rough_slope = guess.slope * wanted.growth();
  const Root root = wanted.solve({guess.value, rough_slope});
  const double slope = std::min(std::abs(root.slope), std::abs(rough_slope));
  return {root.value, tolerance * root.value + 2 * wanted.error / slope};
}

Approximation solve_with_bars_below(std::array<int, 2> sizes, const Path& path, double ceiling) {
  constexpr double tolerance = 1e-12;
  const auto [small, large] = std::minmax(sizes[0], sizes[1]);
  Mismatch mismatch{path, small, large, tolerance};
  const double root = numeric::root_between([&](double x) { return mismatch.beyond_error(x); }, 0.0,
                                            ceiling, tolerance);
  const double step = 1e-3 * ceiling;
  const double slope = std::abs(mismatch(root + step)) / step;
  return {root, tolerance * root + 4 * mismatch.error / slope};
}

}  // namespace isingtc::api
