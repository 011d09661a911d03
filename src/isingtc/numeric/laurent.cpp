#include "isingtc/numeric/laurent.hpp"

#include <algorithm>
#include <numeric>

#include "isingtc/error.hpp"
#include "isingtc/numeric/radicands.hpp"

namespace isingtc::numeric {
namespace {

Radicands& radicands() {
  static Radicands table;
  return table;
}

}  // namespace

Laurent::Laurent(int constant) : Laurent({}, constant) {}

Laurent Laurent::symbol(int index) {
  Monomial monomial;
  monomial.powers.at(index) = 1;
  return {monomial, 1};
}

Laurent Laurent::root_of(const Laurent& radicand) {
  return {{.roots = radicands().bit_of(radicand)}, 1};
}

void Laurent::add(const Monomial& monomial, const Rational& coefficient) {
  const auto term = terms_.try_emplace(monomial).first;
  term->second += coefficient;
  if (term->second == 0) terms_.erase(term);
}

bool Laurent::is_constant() const {
  return terms_.size() == 1 && terms_.begin()->first == Monomial{};
}

Laurent& Laurent::operator+=(const Laurent& other) {
  for (const auto& [monomial, coefficient] : other.terms_) add(monomial, coefficient);
  return *this;
}

Laurent operator*(const Laurent& a, const Laurent& b) {
  // The terms of the product, by the roots that met themselves and so left their radicands.
  std::map<std::uint64_t, Laurent> by_squared_roots;
  for (const auto& [left, left_coefficient] : a.terms_) {
    for (const auto& [right, right_coefficient] : b.terms_) {
      Laurent::Monomial both{.roots = left.roots ^ right.roots};
      for (int i = 0; i < Laurent::symbol_count; ++i) {
        both.powers[i] = left.powers[i] + right.powers[i];
        both.half_exponents[i] = left.half_exponents[i] + right.half_exponents[i];
      }
      by_squared_roots[left.roots & right.roots].add(both, left_coefficient * right_coefficient);
    }
  }
  Laurent product;
  for (auto& [squared, part] : by_squared_roots) {
    for (auto bits = squared; bits != 0; bits &= bits - 1) {
      part = part * radicands().of_lowest_bit(bits);
    }
    product += part;
  }
  return product;
}

Laurent operator/(const Laurent& a, const Laurent& b) {
  const Laurent square = b * b;
  if (!square.is_constant()) throw ComputationFailed("this exact division is not supported");
  return a * (b * Laurent({}, 1 / square.terms_.begin()->second));
}

Laurent pow(const Laurent& base, unsigned exponent) {
  return exponent == 0 ? Laurent(1) : base * pow(base, exponent - 1);
}

Laurent sqrt(const Laurent& a) {
  if (!a.is_constant()) return Laurent::root_of(a);
  const Rational& value = a.terms_.begin()->second;
  if (denominator(value) != 1 || value < 1 || value > 1'000'000) return Laurent::root_of(a);
  Laurent root = 1;
  for (int rest = static_cast<int>(numerator(value)), prime = 2; rest > 1; ++prime) {
    for (; rest % prime == 0; rest /= prime) root = root * Laurent::root_of(prime);
  }
  return root;
}

Laurent exp(const Laurent& a) {
  Laurent::Monomial result;
  for (const auto& [monomial, coefficient] : a.terms_) {
    const auto& powers = monomial.powers;
    const Rational halves = 2 * coefficient;
    const bool is_one_symbol = monomial == Laurent::Monomial{.powers = powers} &&
                               std::accumulate(powers.begin(), powers.end(), 0) == 1;
    if (!is_one_symbol || denominator(halves) != 1) {
      throw ComputationFailed("this exponential is no Laurent monomial");
    }
    const auto symbol = std::find(powers.begin(), powers.end(), 1) - powers.begin();
    result.half_exponents.at(symbol) = static_cast<int>(numerator(halves));
  }
  return {result, 1};
}

}  // namespace isingtc::numeric
