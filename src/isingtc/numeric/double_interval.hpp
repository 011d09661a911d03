#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <concepts>
#include <cstdint>
#include <limits>

#include "isingtc/numeric/interval.hpp"

#if defined(__FAST_MATH__) || __FINITE_MATH_ONLY__ > 0
#error \
    "the proofs need IEEE arithmetic, so this cannot be compiled with -ffast-math or -ffinite-math-only"
#endif

namespace isingtc::numeric {

/// An interval of two doubles, for proofs that need many evaluations and few digits. It relies on
/// IEEE 754 alone: + - * / and sqrt miss by less than one place, so each end is moved out by one.
/// An overflow or an undefined result gives ends that are not numbers, which prove nothing.
class DoubleInterval {
 public:
  DoubleInterval() = default;
  DoubleInterval(std::same_as<int> auto exact) : low_(exact), high_(exact) {}
  explicit DoubleInterval(double exact) : low_(exact), high_(exact) {}
  explicit DoubleInterval(const Rational& exact)
      : DoubleInterval(widened(to_double(exact), to_double(exact))) {}
  template <unsigned Precision>
  explicit DoubleInterval(const Interval<Precision>& fine)
      : DoubleInterval(fine.double_below(), fine.double_above()) {}

  [[nodiscard]] bool is_bounded() const { return std::isfinite(low_) && std::isfinite(high_); }
  [[nodiscard]] bool is_positive() const { return is_bounded() && low_ > 0; }
  [[nodiscard]] bool is_negative() const { return is_bounded() && high_ < 0; }
  [[nodiscard]] double low() const { return low_; }
  [[nodiscard]] double high() const { return high_; }
  [[nodiscard]] double midpoint() const { return (low_ + high_) / 2; }

  using Self = DoubleInterval;
  friend Self operator-(Self a) { return {-a.high_, -a.low_}; }
  friend Self operator+(Self a, Self b) { return widened(a.low_ + b.low_, a.high_ + b.high_); }
  friend Self operator-(Self a, Self b) { return a + -b; }
  friend Self operator*(Self a, Self b) {
    if (!a.is_bounded() || !b.is_bounded()) return undefined();
    const auto [low, high] =
        std::minmax({a.low_ * b.low_, a.low_ * b.high_, a.high_ * b.low_, a.high_ * b.high_});
    return widened(low, high);
  }
  friend Self operator/(Self a, Self b) {
    if (!b.is_positive() && !b.is_negative()) return undefined();
    return a * widened(1 / b.high_, 1 / b.low_);
  }
  Self& operator+=(Self other) { return *this = *this + other; }
  Self& operator-=(Self other) { return *this = *this - other; }

  friend Self hull(Self a, Self b) {
    if (!a.is_bounded() || !b.is_bounded()) return undefined();
    return {std::min(a.low_, b.low_), std::max(a.high_, b.high_)};
  }
  friend Self sqrt(Self a) { return widened(std::sqrt(a.low_), std::sqrt(a.high_)); }

  /// No accuracy is promised for std::exp. So halve the argument, sum the series, and square.
  friend Self exp(Self a) {
    if (!a.is_bounded()) return undefined();
    if (std::max(-a.low_, a.high_) > 0.5) {
      const Self root = exp(a * Self(0.5));
      return root * root;
    }
    return exp_series(a, 15);
  }

  /// Taylor's series to so many terms, and Lagrange's remainder, for |a| <= 1/2.
  friend Self exp_series(Self a, int terms) {
    Self sum{0, 2};  // holds exp of any point within +-1/2
    for (int n = terms; n > 0; --n) sum = 1 + sum * a / n;
    return sum;
  }
  friend Self log(Self a) {
    if (!a.is_positive()) return undefined();
    using Fine = Interval<18>;
    return Self(log(hull(Fine(Float<18>(a.low_)), Fine(Float<18>(a.high_)))));
  }
  friend Self cosh(Self a) { return (exp(a) + exp(-a)) / 2; }
  friend Self sinh(Self a) { return (exp(a) - exp(-a)) / 2; }

 private:
  static_assert(std::numeric_limits<double>::is_iec559);

  DoubleInterval(double low, double high) : low_(low), high_(high) {}
  static Self undefined() { return Self(std::numeric_limits<double>::quiet_NaN()); }

  /// Like std::nextafter, which is several times slower; it also skips the slow subnormals.
  static double above(double x) {
    constexpr double tiny = std::numeric_limits<double>::min();
    if (std::abs(x) < tiny) return tiny;
    const auto bits = std::bit_cast<std::uint64_t>(x);
    return std::bit_cast<double>(x > 0 ? bits + 1 : bits - 1);
  }

  static Self widened(double low, double high) {
    if (!std::isfinite(low) || !std::isfinite(high)) return undefined();
    return {-above(-low), above(high)};
  }

  double low_ = 0;
  double high_ = 0;
};

}  // namespace isingtc::numeric
