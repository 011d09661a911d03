#include "isingtc/bars/crossing.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "isingtc/numeric/root.hpp"
#include "isingtc/paper/scaling.hpp"

namespace isingtc::bars {
namespace {

using Root = numeric::Root<double>;

struct Mismatch {
  const Path& path;
  int small, large;
  double tolerance;
  LongRun run{};     ///< for the larger bar
  double error = 0;  ///< of the last evaluation
  BarSolver small_bar{small}, large_bar{large, run};

  double operator()(double x) {
    error = 0;
    return paper::scaling_mismatch(small, large, [&](int size) {
      const auto spectrum =
          (size == small ? small_bar : large_bar)(path(x), {tolerance / 20, true});
      error += size * spectrum.kappa_error;
      return spectrum.kappa;
    });
  }

  /// A value within its own error is as near to the root as this precision can get.
  double beyond_error(double x) {
    const double value = (*this)(x);
    return std::abs(value) < error ? 0 : value;
  }

  /// Another processor rounds differently, and would ask for slightly different matrices. So a
  /// resumed search goes where the saved one went, in place of `x`; and nowhere, if that one ended
  /// here.
  [[nodiscard]] std::optional<double> as_saved(double x) const {
    const Eigenpairs* saved = large_bar.log().next_saved();
    if (saved == nullptr) return large_bar.log().is_closed() ? std::nullopt : std::optional(x);
    if (BarSolver::parameters_for(path(x)) == saved->parameters) return x;
    const auto t_over_kx = [](const std::array<double, 3>& of) { return of[2] / of[0]; };
    const auto miss = [&](double at) {
      return t_over_kx(BarSolver::parameters_for(path(at))) / t_over_kx(saved->parameters) - 1;
    };
    const double low = 0.9 * x;
    const double high = 1.1 * x;
    // A matrix further off is not of this search, and the log refuses it.
    return miss(low) * miss(high) < 0 ? numeric::root_between(miss, low, high, 5e-16) : x;
  }

  Root solve(Root guess) {
    guess.value = as_saved(guess.value).value_or(guess.value);
    numeric::Secant search(guess, beyond_error(guess.value));
    while (!search.is_within(tolerance)) {
      const double proposed = search.next().value;
      const auto next = as_saved(proposed);
      if (!next) break;
      search.advance([&](double x) { return beyond_error(x); },
                     *next == proposed ? search.step() : *next - search.here().value);
    }
    return search.next();
  }

  /// Two steps towards the root. Far from it, products spent on a precise value would be wasted.
  Root approach(Root guess) {
    const double final_tolerance = std::exchange(tolerance, 1e-5);
    const double start = as_saved(guess.value).value_or(guess.value);
    const double at_start = (*this)(start);
    const double error_at_start = error;
    double step = -at_start / guess.slope;
    tolerance = std::max(1e-8, final_tolerance);
    if (std::abs(step) < start / 20) {
      const double next = as_saved(start + step).value_or(start + step);
      if (next != start + step) step = next - start;
      const double after = (*this)(next);
      const double secant = (after - at_start) / step;
      const bool is_clear = std::abs(at_start) > 20 * error_at_start && secant / guess.slope > 0.5;
      if (is_clear) guess.slope = secant;
      guess.value = next - after / guess.slope;
    }
    tolerance = final_tolerance;
    return guess;
  }
};

/// The mismatch of sizes L - 1 and L has a slope that grows about as L^(1/nu) does.
double growth(int size) {
  return std::pow(size, 1.5) - std::pow(size - 1, 1.5);
}

/// The root for the next two sizes, from those for 2 and 3, 3 and 4, and so on.
Root extrapolated(const std::vector<Root>& roots) {
  const auto count = static_cast<int>(roots.size());
  const auto drift = [&](int i) { return roots[i].value - roots[i - 1].value; };
  // A drift that falls as a power of L shrinks by ever less.
  const double last_shrinking = count > 2 ? drift(count - 1) / drift(count - 2) : 0;
  const double shrinking =
      last_shrinking > 0 && last_shrinking < 1 ? std::pow(last_shrinking, 0.78) : 0.37;
  return {roots.back().value + (count > 1 ? shrinking * drift(count - 1) : 0),
          roots.back().slope * growth(count + 3) / growth(count + 2)};
}

/// A guess for which nothing is computed at the larger size, where a matrix costs far more.
Root aim(int small, int large, const Path& path, double paper_root) {
  Mismatch first{path, 2, 3, 1e-8};
  const double step = 1e-5 * paper_root;
  std::vector<Root> roots{{paper_root, (first(paper_root + step) - first(paper_root)) / step}};
  for (int size = 4; size <= large; ++size) {
    const Root next = extrapolated(roots);
    roots.push_back(size < large ? Mismatch{path, size - 1, size, 1e-7}.solve(next) : next);
  }
  // The mismatch of any two sizes is the sum of those of the neighbours between them.
  Root sum{0, 0};
  for (int size = small + 1; size <= large; ++size) {
    const Root& root = roots[size - 3];
    sum = {sum.value + root.slope * root.value, sum.slope + root.slope};
  }
  return {sum.value / sum.slope, sum.slope};
}

/// Fewer than ten save time only at size 6.
int working_digits(Sizes sizes, std::optional<int> asked) {
  return std::clamp(asked.value_or(10), std::ranges::max(sizes) == largest_size ? 7 : 10, 13);
}

}  // namespace

Crossing crossing_temperature(Sizes sizes, const Couplings<double>& j, double paper_root,
                              std::optional<int> digits, LongRun run) {
  const auto [small, large] = std::ranges::minmax(sizes);
  run.arguments = fmt::format("bars sizes={},{} jx/jz={} jy/jz={} digits={}", small, large, j.x,
                              j.y, working_digits(sizes, digits));
  return crossing_along(sizes, [&](double t) { return j / t; }, paper_root, digits, run);
}

Crossing crossing_along(Sizes sizes, const Path& path, double paper_root, std::optional<int> digits,
                        const LongRun& run) {
  const auto [small, large] = std::minmax(sizes[0], sizes[1]);
  const double tolerance = std::pow(10.0, -working_digits(sizes, digits) - 1);
  Mismatch wanted{path, small, large, tolerance, run};
  const Root guess = aim(small, large, path, paper_root);
  const Root root = wanted.solve(large >= 5 ? wanted.approach(guess) : guess);
  wanted.large_bar.finish();
  const double slope = std::min(std::abs(root.slope), std::abs(guess.slope));
  return {root.value, tolerance * root.value + 2 * wanted.error / slope};
}

Crossing crossing_below(Sizes sizes, const Path& path, double ceiling) {
  constexpr double tolerance = 1e-12;
  const auto [small, large] = std::minmax(sizes[0], sizes[1]);
  Mismatch mismatch{path, small, large, tolerance};
  const double root = numeric::root_between([&](double x) { return mismatch.beyond_error(x); }, 0.0,
                                            ceiling, tolerance);
  const double step = 1e-3 * ceiling;
  const double slope = std::abs(mismatch(root + step)) / step;
  return {root, tolerance * root + 4 * mismatch.error / slope};
}

}  // namespace isingtc::bars
