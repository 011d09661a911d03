#pragma once

#include <cmath>
#include <cstdint>
#include <utility>

#include <boost/math/tools/toms748_solve.hpp>

#include "isingtc/error.hpp"

namespace isingtc::numeric {

class NoSignChange : public ComputationFailed {
 public:
  NoSignChange()
      : ComputationFailed("the equation does not change sign where its root was expected") {}
};

/// The root between two positive points where the signs differ, to a relative `tolerance`.
/// If they do not differ, `function` is taken to rise, and the bracket moves on towards the root by
/// a factor of 2, up to `widenings` times.
template <class Real, class Function>
Real root_between(const Function& function, Real low, Real high, const Real& tolerance,
                  int widenings = 0) {
  const auto f = [&](const Real& x) {
    using std::isnan;
    Real value = function(x);
    if (isnan(value)) throw ComputationFailed("the equation gives no real number");
    return value;
  };
  Real f_low = f(low);
  Real f_high = f(high);
  while (!((f_low <= 0 && f_high >= 0) || (f_low >= 0 && f_high <= 0))) {
    if (widenings-- == 0) throw NoSignChange();
    if (f_high < 0) {
      low = std::exchange(high, high * 2);
      f_low = std::exchange(f_high, f(high));
    } else {
      high = std::exchange(low, low / 2);
      f_high = std::exchange(f_low, f(low));
    }
  }
  const auto narrow = [&](const Real& a, const Real& b) { return b - a <= tolerance * a; };
  constexpr std::uintmax_t step_limit = 300;
  std::uintmax_t steps = step_limit;
  const auto [a, b] = boost::math::tools::toms748_solve(f, low, high, f_low, f_high, narrow, steps);
  if (steps >= step_limit) throw ComputationFailed("the root search did not converge");
  return (a + b) / 2;
}

template <class Real>
struct Root {
  Real value;
  Real slope;  ///< of the function, near the root
};

/// The secant method, one step at a time.
template <class Real>
class Secant {
 public:
  Secant(Root<Real> guess, Real f_there) : here_(std::move(guess)), f_here_(std::move(f_there)) {}

  [[nodiscard]] const Root<Real>& here() const { return here_; }

  /// Towards the root, and by no more than an eighth.
  [[nodiscard]] Real step() const {
    const Real longest = here_.value / 8;
    const Real full = -f_here_ / here_.slope;
    return full > longest ? longest : full < -longest ? Real(-longest) : full;
  }

  [[nodiscard]] Root<Real> next() const { return {here_.value + step(), here_.slope}; }

  [[nodiscard]] bool is_within(const Real& tolerance) const {
    using std::abs;
    return abs(step()) <= tolerance * here_.value;
  }

  template <class Function>
  void advance(const Function& f, const Real& step) {
    if (++steps_ > 40) throw ComputationFailed("the root search did not converge");
    here_.value += step;
    const Real f_before = std::exchange(f_here_, f(here_.value));
    const Real slope = (f_here_ - f_before) / step;
    // Rounding noise in f can turn a very short secant round; the slope's sign cannot change.
    if (slope / here_.slope > 0) here_.slope = slope;
  }

 private:
  Root<Real> here_;
  Real f_here_;
  int steps_ = 0;
};

/// The root of `f` near a good `guess`, to a relative `tolerance`. This is for functions too slow
/// to bracket: a close guess and a rough slope need four or five calls.
template <class Real, class Function>
Root<Real> root_near(const Function& f, const Root<Real>& guess, const Real& tolerance) {
  Secant<Real> search(guess, f(guess.value));
  while (!search.is_within(tolerance)) search.advance(f, search.step());
  return search.next();
}

}  // namespace isingtc::numeric
