#pragma once

#include <mpfi.h>

#include <optional>

#include "isingtc/numeric/real.hpp"

namespace isingtc::numeric {

/// A closed interval that holds the exact result of every operation that made it: MPFI rounds each
/// end outward. There is no operator<, since overlapping intervals have no order.
template <unsigned Precision>
class Interval {
 public:
  Interval() { mpfi_init2(value_, std::numeric_limits<Float<Precision>>::digits); }
  Interval(int exact) : Interval() { mpfi_set_si(value_, exact); }
  Interval(double) = delete;  // would pass for the decimal that it only approximates
  explicit Interval(const Rational& exact) : Interval() {
    mpfi_set_q(value_, exact.backend().data());
  }
  explicit Interval(const Float<Precision>& exact) : Interval() {
    mpfi_set_fr(value_, exact.backend().data());
  }
  Interval(const Interval& other) : Interval() { mpfi_set(value_, other.value_); }
  Interval(Interval&& other) noexcept : Interval() { mpfi_swap(value_, other.value_); }
  Interval& operator=(Interval other) noexcept {
    mpfi_swap(value_, other.value_);
    return *this;
  }
  ~Interval() { mpfi_clear(value_); }

  [[nodiscard]] bool is_bounded() const { return mpfi_bounded_p(value_) != 0; }
  [[nodiscard]] bool is_positive() const { return is_bounded() && mpfr_sgn(&value_->left) > 0; }
  [[nodiscard]] bool is_negative() const { return is_bounded() && mpfr_sgn(&value_->right) < 0; }
  [[nodiscard]] Rational low() const { return to_rational(&value_->left); }
  [[nodiscard]] Rational high() const { return to_rational(&value_->right); }
  [[nodiscard]] double double_below() const { return mpfr_get_d(&value_->left, MPFR_RNDD); }
  [[nodiscard]] double double_above() const { return mpfr_get_d(&value_->right, MPFR_RNDU); }
  [[nodiscard]] Float<Precision> midpoint() const {
    Float<Precision> middle;
    mpfi_mid(middle.backend().data(), value_);
    return middle;
  }

  /// The first `count` digits, if every number in the interval has the same ones.
  [[nodiscard]] std::optional<Digits> digits(int count) const {
    if (!is_bounded()) return std::nullopt;
    const Digits first = cut(low(), count);
    return first.text == cut(high(), count).text ? std::optional(first) : std::nullopt;
  }

  friend Interval operator+(const Interval& a, const Interval& b) { return of(mpfi_add, a, b); }
  friend Interval operator-(const Interval& a, const Interval& b) { return of(mpfi_sub, a, b); }
  friend Interval operator*(const Interval& a, const Interval& b) { return of(mpfi_mul, a, b); }
  friend Interval operator/(const Interval& a, const Interval& b) { return of(mpfi_div, a, b); }
  friend Interval operator-(const Interval& a) { return of(mpfi_neg, a); }
  friend Interval hull(const Interval& a, const Interval& b) { return of(mpfi_union, a, b); }
  friend Interval sqrt(const Interval& a) { return of(mpfi_sqrt, a); }
  friend Interval exp(const Interval& a) { return of(mpfi_exp, a); }
  friend Interval log(const Interval& a) { return of(mpfi_log, a); }
  friend Interval sinh(const Interval& a) { return of(mpfi_sinh, a); }
  friend Interval cosh(const Interval& a) { return of(mpfi_cosh, a); }
  friend Interval tanh(const Interval& a) { return of(mpfi_tanh, a); }
  Interval& operator+=(const Interval& other) {
    mpfi_add(value_, value_, other.value_);
    return *this;
  }
  Interval& operator-=(const Interval& other) {
    mpfi_sub(value_, value_, other.value_);
    return *this;
  }

 private:
  template <class Operation, class... Operands>
  static Interval of(Operation operation, const Operands&... operands) {
    Interval result;
    operation(result.value_, operands.value_...);
    return result;
  }

  mpfi_t value_;
};

}  // namespace isingtc::numeric
