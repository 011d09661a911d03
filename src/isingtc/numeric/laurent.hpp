#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <tuple>

#include "isingtc/numeric/decimal.hpp"

namespace isingtc::numeric {

/// An exact expression in four symbols: a polynomial in them, in exp(+-symbol/2) and in square
/// roots, with rational coefficients. It is kept multiplied out, so an expression that has no terms
/// is zero for all values of the symbols. What does not fit this form throws ComputationFailed.
class Laurent {
 public:
  static constexpr int symbol_count = 4;

  Laurent(int constant = 0);
  Laurent(double) = delete;
  static Laurent symbol(int index);

  [[nodiscard]] std::size_t term_count() const { return terms_.size(); }
  bool operator==(const Laurent&) const = default;

  Laurent& operator+=(const Laurent& other);
  friend Laurent operator+(Laurent a, const Laurent& b) { return a += b; }
  friend Laurent operator-(Laurent a, const Laurent& b) { return a += -1 * b; }
  friend Laurent operator*(const Laurent& a, const Laurent& b);
  /// The square of `b` must be a rational number.
  friend Laurent operator/(const Laurent& a, const Laurent& b);
  friend Laurent pow(const Laurent& base, unsigned exponent);

  /// Known only by its square, except that the root of a whole number is split into primes.
  friend Laurent sqrt(const Laurent& a);

  /// The argument must be a sum of symbols times multiples of a half.
  friend Laurent exp(const Laurent& a);
  friend Laurent cosh(const Laurent& a) { return (exp(a) + exp(-1 * a)) / 2; }
  friend Laurent sinh(const Laurent& a) { return (exp(a) - exp(-1 * a)) / 2; }

 private:
  struct Monomial {
    std::array<int, symbol_count> powers{};
    std::array<int, symbol_count> half_exponents{};
    std::uint64_t roots = 0;  ///< a bit for each square root that is a factor

    bool operator==(const Monomial&) const = default;
    bool operator<(const Monomial& other) const {
      return std::tie(powers, half_exponents, roots) <
             std::tie(other.powers, other.half_exponents, other.roots);
    }
  };

  Laurent(const Monomial& monomial, const Rational& coefficient) { add(monomial, coefficient); }
  static Laurent root_of(const Laurent& radicand);
  void add(const Monomial& monomial, const Rational& coefficient);
  [[nodiscard]] bool is_constant() const;

  std::map<Monomial, Rational> terms_;
};

}  // namespace isingtc::numeric
