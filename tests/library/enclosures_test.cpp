// Enclosures on seeded random input, against exact fractions.

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <random>
#include <string>
#include <vector>

#include "catch.hpp"
#include "isingtc/numeric/eigenvalue.hpp"

namespace isingtc::numeric::enclosure_tests {

using Limits = std::numeric_limits<double>;

/// So narrow that a product of two doubles must be rounded.
using Short = Interval<18>;
using Long = Interval<low_precision>;

/// For what no fraction can give. Its rounding is far below that of any interval here.
using Reference = Float<middle_precision>;

/// The same numbers on every system, which the standard's distributions do not promise.
class Draws {
 public:
  int between(int least, int most) {
    return least + static_cast<int>(generator_() % static_cast<unsigned>(most - least + 1));
  }

  int sign() { return between(0, 1) == 0 ? -1 : 1; }

  double with_exponent(int least, int most) {
    constexpr int fraction_bits = Limits::digits - 1;
    const auto fraction = static_cast<double>(generator_() >> (64 - fraction_bits));
    const double mantissa = sign() * (1 + std::ldexp(fraction, -fraction_bits));
    return std::ldexp(mantissa, between(least, most));
  }

  /// An edge of the domain, a number of any size, or one of a size that lets sums cancel.
  double any_double() {
    constexpr std::array edges{0.0, Limits::denorm_min(), Limits::min() / 2, Limits::min(), 0.5,
                               1.0, Limits::max() / 2,    Limits::max()};
    const int kind = between(0, 3);
    if (kind == 0) {
      const double edge = edges.at(between(0, edges.size() - 1));
      return sign() * edge;
    }
    if (kind == 1) {
      return with_exponent(Limits::min_exponent - Limits::digits, Limits::max_exponent - 1);
    }
    return with_exponent(-4, 3);
  }

  Rational fraction() {
    const int top = between(-9999, 9999);
    return {top, between(1, 9999)};
  }

 private:
  std::mt19937_64 generator_{1};
};

/// The exact ends of an interval, in order.
using Ends = std::array<double, 2>;

Ends any_ends(Draws& draws) {
  const double first = draws.any_double();
  const double second = draws.between(0, 1) == 0 ? first : draws.any_double();
  return {std::min(first, second), std::max(first, second)};
}

bool holds_zero(const Ends& ends) {
  return ends[0] <= 0 && ends[1] >= 0;
}

/// Whether the ends are so far from overflow and underflow that a result must be bounded.
bool is_ordinary(const Ends& ends) {
  return std::ranges::all_of(ends, [](double x) { return std::abs(x) > 1e-9 && std::abs(x) < 99; });
}

template <class Enclosure>
Enclosure from_ends(const Ends& ends) {
  if constexpr (std::is_same_v<Enclosure, DoubleInterval>) {
    return hull(Enclosure(ends[0]), Enclosure(ends[1]));
  } else {
    return hull(Enclosure(Rational(ends[0])), Enclosure(Rational(ends[1])));
  }
}

template <class Enclosure>
bool proves_nothing(const Enclosure& result) {
  return !result.is_bounded() && !result.is_positive() && !result.is_negative();
}

template <class Enclosure>
bool encloses(const Enclosure& result, const Rational& exact) {
  return result.is_bounded() && Rational(result.low()) <= exact && exact <= Rational(result.high());
}

/// An enclosure may give up only where `must_be_bounded` is false.
template <class Enclosure>
bool is_sound(const Enclosure& result, const Rational& exact, bool must_be_bounded) {
  return encloses(result, exact) || (!must_be_bounded && proves_nothing(result));
}

template <class Enclosure>
void check_arithmetic(const Ends& left, const Ends& right) {
  const auto a = from_ends<Enclosure>(left);
  const auto b = from_ends<Enclosure>(right);
  const bool ordinary = is_ordinary(left) && is_ordinary(right);
  Enclosure added = a;
  added += b;
  Enclosure subtracted = a;
  subtracted -= b;
  REQUIRE(a.is_positive() == (left[0] > 0));
  REQUIRE(a.is_negative() == (left[1] < 0));
  // Each of these operations takes its extremes at the corners.
  for (const Rational& x : {Rational(left[0]), Rational(left[1])}) {
    for (const Rational& y : {Rational(right[0]), Rational(right[1])}) {
      REQUIRE(encloses(-a, -x));
      REQUIRE((encloses(hull(a, b), x) && encloses(hull(a, b), y)));
      REQUIRE((is_sound(a + b, x + y, ordinary) && is_sound(added, x + y, ordinary)));
      REQUIRE((is_sound(a - b, x - y, ordinary) && is_sound(subtracted, x - y, ordinary)));
      REQUIRE(is_sound(a * b, x * y, ordinary));
      if (!holds_zero(right)) REQUIRE(is_sound(a / b, x / y, ordinary));
    }
  }
  // MPFI takes zero over anything for zero, which has no sign either.
  if (holds_zero(right) && left != Ends{0, 0}) REQUIRE(proves_nothing(a / b));
}

TEST_CASE("interval arithmetic holds the exact fractions, from zero to the largest double") {
  Draws draws;
  for (int i = 0; i < 1500; ++i) {
    const Ends left = any_ends(draws);
    const Ends right = any_ends(draws);
    CAPTURE(i, left[0], left[1], right[0], right[1]);
    check_arithmetic<DoubleInterval>(left, right);
    check_arithmetic<Short>(left, right);
    check_arithmetic<Long>(left, right);
  }
}

TEST_CASE("a fraction of any size stays inside its interval, also when that turns into doubles") {
  Draws draws;
  for (int i = 0; i < 1000; ++i) {
    const int exponent = i % 2 == 0 ? 0 : draws.between(-340, 320);
    const Rational exact = draws.fraction() * power_of_ten(exponent);
    const bool fits_a_double = exponent < largest_exponent;
    CAPTURE(i);
    REQUIRE(encloses(Short(exact), exact));
    REQUIRE(encloses(Long(exact), exact));
    REQUIRE(is_sound(DoubleInterval(exact), exact, fits_a_double));
    REQUIRE(is_sound(DoubleInterval(Long(exact)), exact, fits_a_double));
  }
}

template <class Enclosure>
void check_root_and_logarithm(const Ends& ends) {
  const auto a = from_ends<Enclosure>(ends);
  if (ends[0] <= 0) REQUIRE(proves_nothing(log(a)));
  if (ends[0] < 0) {
    REQUIRE(proves_nothing(sqrt(a)));
    return;
  }
  const Enclosure root = sqrt(a);
  REQUIRE(root.is_bounded());
  const Rational below(root.low());
  const Rational above(root.high());
  REQUIRE((below <= 0 || below * below <= Rational(ends[0])));
  REQUIRE((above >= 0 && above * above >= Rational(ends[1])));
  if (ends[0] == 0) return;
  for (const double x : ends) {
    REQUIRE(encloses(log(a), to_rational(log(Reference(x)).backend().data())));
  }
}

template <class Enclosure>
void check_exponentials(const Ends& ends, double x) {
  const auto a = from_ends<Enclosure>(ends);
  const auto exact = [](const Reference& value) { return to_rational(value.backend().data()); };
  REQUIRE(is_sound(exp(a), exact(exp(Reference(x))), is_ordinary(ends)));
  REQUIRE(is_sound(cosh(a), exact(cosh(Reference(x))), is_ordinary(ends)));
  REQUIRE(is_sound(sinh(a), exact(sinh(Reference(x))), is_ordinary(ends)));
  if constexpr (!std::is_same_v<Enclosure, DoubleInterval>) {
    REQUIRE(encloses(tanh(a), exact(tanh(Reference(x)))));
  }
}

TEST_CASE("the functions of an interval hold their true values, or prove nothing") {
  constexpr double past_overflow_of_exp = 800;
  Draws draws;
  for (int i = 0; i < 400; ++i) {
    Ends ends = any_ends(draws);
    CAPTURE(i, ends[0], ends[1]);
    check_root_and_logarithm<DoubleInterval>(ends);
    check_root_and_logarithm<Long>(ends);
    for (double& end : ends) end = std::clamp(end, -past_overflow_of_exp, past_overflow_of_exp);
    for (const double x : {ends[0], std::clamp(0.0, ends[0], ends[1]), ends[1]}) {
      check_exponentials<DoubleInterval>(ends, x);
      check_exponentials<Long>(ends, x);
    }
  }
  const DoubleInterval vanishing = exp(DoubleInterval(-Limits::max() / 2));
  CHECK((vanishing.low() <= 0 && vanishing.high() > 0));
  CHECK(proves_nothing(exp(DoubleInterval(Limits::max()))));
}

TEST_CASE("an interval with an infinite or undefined end has no sign and no digits") {
  const Long from_one_up = 1 / hull(Long(0), Long(1));
  for (const Long& bad : {from_one_up, -from_one_up, sqrt(hull(Long(-1), Long(1)))}) {
    CHECK(!bad.digits(1));
    for (const Long& result : {bad, bad + 1, 2 * bad, hull(bad, 1), hull(1, bad)}) {
      CHECK(proves_nothing(result));
      CHECK(proves_nothing(DoubleInterval(result)));
    }
  }
  // One end overflows only as it is moved outward.
  const DoubleInterval huge = hull(DoubleInterval(1), DoubleInterval(Limits::max())) + 0;
  for (const DoubleInterval bad : {huge, -huge, DoubleInterval(Limits::quiet_NaN())}) {
    for (const DoubleInterval result :
         {bad, 0 * bad, bad * 0, 1 / bad, hull(bad, 1), hull(1, bad), exp(bad), log(bad)}) {
      CHECK(proves_nothing(result));
    }
  }
}

TEST_CASE("an interval gives only the digits that both its ends have") {
  const Long narrow = hull(Long(parse_decimal("2.71828")), Long(parse_decimal("2.71849")));
  CHECK(narrow.digits(4).value_or(Digits{}).text == "2.718");
  CHECK((-narrow).digits(4).value_or(Digits{}).text == "-2.718");
  CHECK(!narrow.digits(5));
  CHECK(!hull(narrow, -narrow).digits(1));
}

using Fractions = std::vector<std::vector<Rational>>;

/// Whether mu lies above every eigenvalue: by Sylvester, whether mu - A has only positive pivots.
bool is_above_spectrum(const Rational& mu, Fractions rest) {
  const std::size_t size = rest.size();
  for (std::size_t i = 0; i < size; ++i) rest[i][i] -= mu;
  for (std::size_t pivot = 0; pivot < size; ++pivot) {
    if (rest[pivot][pivot] >= 0) return false;
    for (std::size_t i = pivot + 1; i < size; ++i) {
      const Rational factor = rest[i][pivot] / rest[pivot][pivot];
      for (std::size_t j = pivot; j < size; ++j) rest[i][j] -= factor * rest[pivot][j];
    }
  }
  return true;
}

/// Positive definite, since its diagonal dominates. A small `spread` makes its gaps small.
Fractions random_symmetric(Draws& draws, int size, const Rational& spread) {
  Fractions matrix(size, std::vector<Rational>(size));
  for (int i = 0; i < size; ++i) {
    for (int j = 0; j <= i; ++j) {
      matrix[i][j] = matrix[j][i] = spread * Rational(draws.between(-999, 999), 1000);
    }
    matrix[i][i] += size;
  }
  return matrix;
}

/// Each element is moved by `radius`, one way or the other.
Fractions random_corner(Draws& draws, Fractions matrix, const Rational& radius) {
  for (std::size_t i = 0; i < matrix.size(); ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      matrix[i][j] += draws.sign() * radius;
      matrix[j][i] = matrix[i][j];
    }
  }
  return matrix;
}

template <class Enclosure>
void check_eigenvalue(Draws& draws, const Fractions& middle, const Rational& radius) {
  const auto size = std::ssize(middle);
  const Matrix<Enclosure> matrix = Matrix<Enclosure>::NullaryExpr(size, size, [&](int i, int j) {
    return hull(Enclosure(middle[i][j] - radius), Enclosure(middle[i][j] + radius));
  });
  const Enclosure top = largest_eigenvalue(matrix);
  const bool may_give_up = radius > Rational(1, 100'000);
  if (may_give_up && proves_nothing(top)) return;
  REQUIRE(top.is_bounded());
  for (int corner = 0; corner < (radius == 0 ? 1 : 6); ++corner) {
    const Fractions exact = random_corner(draws, middle, radius);
    REQUIRE(is_above_spectrum(Rational(top.high()), exact));
    REQUIRE(!is_above_spectrum(Rational(top.low()), exact));
  }
}

TEST_CASE("the largest eigenvalue of a random matrix lies where exact elimination puts it") {
  const std::array radii{Rational(0), Rational(0), power_of_ten(-9), Rational(1, 5), Rational(9)};
  Draws draws;
  for (int i = 0; i < 300; ++i) {
    CAPTURE(i);
    const Rational spread = power_of_ten(i % 3 == 0 ? -draws.between(1, 30) : 0);
    const Fractions middle = random_symmetric(draws, draws.between(2, 6), spread);
    const Rational& radius = radii.at(i % radii.size());
    check_eigenvalue<DoubleInterval>(draws, middle, radius);
    check_eigenvalue<Long>(draws, middle, radius);
  }
}

/// Often a power of ten or a hair from one, where the count of digits changes.
Rational any_magnitude(Draws& draws) {
  const Rational scale = power_of_ten(draws.between(-40, 40));
  if (draws.between(0, 2) == 0) return scale * (1 + draws.between(-1, 1) * power_of_ten(-30));
  return scale * (abs(draws.fraction()) + Rational(1, 7));
}

/// One unit in the last of `count` significant digits, found with no logarithm.
Rational unit_of(const Rational& value, int count) {
  Rational power = 1;
  while (power > abs(value)) power /= 10;
  while (10 * power <= abs(value)) power *= 10;
  for (int digit = 1; digit < count; ++digit) power /= 10;
  return power;
}

TEST_CASE("cut digits enclose any fraction, and outward ones hold it from outside") {
  Draws draws;
  for (int i = 0; i < 1000; ++i) {
    const Rational size = any_magnitude(draws);
    const Rational value = draws.sign() * size;
    const int count = draws.between(1, 25);
    const Rational unit = unit_of(value, count);
    const Digits digits = cut(value, count);
    const std::string both = outward(value, value, count);
    CAPTURE(i, digits.text, both);
    REQUIRE((digits.low <= size && size < digits.high));
    REQUIRE((digits.high - digits.low == unit && denominator(digits.low / unit) == 1));
    REQUIRE(parse_decimal(digits.text) == (value < 0 ? -digits.low : digits.low));

    const std::size_t comma = both.find(", ");
    const Rational below = parse_decimal(both.substr(1, comma - 1));
    const Rational above = parse_decimal(both.substr(comma + 2, both.size() - comma - 3));
    REQUIRE((below <= value && value <= above && above - below == unit));
  }
}

TEST_CASE("a digit is held only if its unit spans the error both ways") {
  Draws draws;
  for (int i = 0; i < 300; ++i) {
    const Rational value = any_magnitude(draws);
    const Rational bound = value / draws.between(100, 1'000'000);
    const Rational unit = unit_of(value + bound, digits_held(value, bound));
    CAPTURE(i);
    REQUIRE((unit > 2 * bound && unit / 10 <= 2 * bound));
  }
}

}  // namespace isingtc::numeric::enclosure_tests
