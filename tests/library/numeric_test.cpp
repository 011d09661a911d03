#include "catch.hpp"
#include "isingtc/numeric/apart.hpp"
#include "isingtc/numeric/eigenvalue.hpp"
#include "isingtc/numeric/laurent.hpp"
#include "isingtc/numeric/parallel.hpp"
#include "isingtc/numeric/proven_root.hpp"
#include "support.hpp"

namespace isingtc::numeric {

using Bound = Interval<low_precision>;

TEST_CASE("decimals are read exactly") {
  CHECK(parse_decimal("0.1") == Rational(1, 10));
  CHECK(parse_decimal("010") == 10);
  CHECK(parse_decimal("\u22122.5E+1") == -25);
  CHECK(parse_decimal(".5e-1") == Rational(1, 20));
  CHECK(parse_decimal("-0e99999999999") == 0);
  CHECK(to_double(parse_decimal("0.1")) == 0.1);
  for (const char* text : {"", ".", "e5", "1e", "nan", "inf", "0x10", "1,5", "1 ", "--1", "1e5x",
                           "1e301", "1e-301", "1e99999999999999999999"}) {
    CHECK_THROWS_AS(parse_decimal(text), InvalidInput);
  }
}

TEST_CASE("digits are cut, never rounded") {
  CHECK(cut(Rational(2, 3), 3).text == "0.666");
  CHECK(cut(Rational(-2, 3), 1).text == "-0.6");
  CHECK(cut(Rational(1000), 4).text == "1000");
  CHECK(cut(Rational(1999), 2).text == "1.9e3");
  CHECK(cut(parse_decimal("9.99e-22"), 2).text == "9.9e-22");
  CHECK(cut(parse_decimal("9.99"), 2).high == 10);
  CHECK(outward(Rational(-2, 3), Rational(1, 3), 2) == "[-0.67, 0.34]");
  CHECK(digits_held(parse_decimal("4.5115"), parse_decimal("0.0004")) == 4);
}

TEST_CASE("an interval holds the exact result") {
  const Bound tenth(Rational(1, 10));
  CHECK(tenth.low() < Rational(1, 10));
  CHECK(tenth.high() > Rational(1, 10));
  const Bound zero = cosh(tenth) * cosh(tenth) - sinh(tenth) * sinh(tenth) - 1;
  CHECK(!zero.is_positive());
  CHECK(!zero.is_negative());
  CHECK(!zero.digits(1));
  CHECK(!sqrt(Bound(-1)).is_positive());
  CHECK(!(Bound(1) / zero).is_bounded());
}

TEST_CASE("the enclosure holds a known largest eigenvalue, however small its gap") {
  // A ring with 1 on the diagonal and s beside it has the top eigenvalue 1 + 2s.
  for (const int exponent : {-1, -20, -50}) {
    const Rational s = power_of_ten(exponent);
    const Matrix<Bound> ring = Matrix<Bound>::NullaryExpr(7, 7, [&](int i, int j) {
      const int distance = (i - j + 7) % 7;
      return distance == 0 ? Bound(1) : Bound(distance == 1 || distance == 6 ? s : Rational(0));
    });
    const Bound top = largest_eigenvalue(ring);
    CHECK(top.low() <= 1 + 2 * s);
    CHECK(top.high() >= 1 + 2 * s);
    CHECK(top.high() - top.low() < power_of_ten(-62));
  }
}

TEST_CASE("the enclosure holds every matrix within the intervals") {
  Matrix<Bound> matrix(2, 2);
  matrix(0, 0) = matrix(1, 1) = 10;
  matrix(0, 1) = matrix(1, 0) = hull(Bound(Rational(999, 1000)), Bound(Rational(1001, 1000)));
  const Bound top = largest_eigenvalue(matrix);
  CHECK(top.low() <= Rational(10999, 1000));
  CHECK(top.high() >= Rational(11001, 1000));

  // The midpoint's eigenvector does not feel these entries, so only the pivots can raise the bound.
  Matrix<DoubleInterval> wide(2, 2);
  wide(0, 0) = 10;
  wide(1, 1) = 7;
  wide(0, 1) = wide(1, 0) = hull(DoubleInterval(-2), DoubleInterval(2));
  CHECK(largest_eigenvalue(wide).high() >= 11);
}

TEST_CASE("an interval of doubles holds MPFI's, and is not much wider") {
  const auto holds = [](DoubleInterval quick, const Bound& fine, double width) {
    return quick.low() <= fine.double_below() && quick.high() >= fine.double_above() &&
           quick.high() - quick.low() <= width * std::abs(quick.midpoint());
  };
  std::mt19937 generator(1);
  const auto draw = [&] {
    const auto magnitude = static_cast<int>(generator() % 19);
    return Rational(static_cast<int>(generator() % 20001) * 2 - 20001, 63 << magnitude);
  };
  for (int i = 0; i < 2000; ++i) {
    const Rational a = draw();
    const Rational b = draw();
    const DoubleInterval x(a);
    const DoubleInterval y(b);
    CHECK(holds(x, Bound(a), 1e-15));
    CHECK(holds(x * y, Bound(a * b), 3e-15));
    CHECK(holds(x / y, Bound(a / b), 3e-15));
    CHECK((a == b || holds(x - y, Bound(a - b), 1e-9)));
    CHECK(holds(sqrt(x * x), Bound(abs(a)), 3e-15));
    CHECK((abs(a) == 1 || holds(log(x * x), log(Bound(a * a)), 1e-9)));
    CHECK(holds(exp(x), exp(Bound(a)), 1e-11));
    CHECK(holds(cosh(x), cosh(Bound(a)), 1e-11));
    CHECK(holds(sinh(x), sinh(Bound(a)), 1e-8));
  }
}

TEST_CASE("the series of exp holds the true value, however early it is cut off") {
  for (const double a : {-0.5, -0.01, 0.01, 0.5}) {
    for (int terms = 1; terms < 6; ++terms) {
      const DoubleInterval sum = exp_series(DoubleInterval(a), terms);
      CHECK((sum.low() < std::exp(a) && std::exp(a) < sum.high()));
    }
  }
}

TEST_CASE("an undefined interval of doubles proves nothing, whatever is done with it") {
  const DoubleInterval round_zero = hull(DoubleInterval(-1), DoubleInterval(1));
  for (const DoubleInterval bad :
       {1 / round_zero, sqrt(round_zero), log(round_zero), exp(DoubleInterval(710))}) {
    for (const DoubleInterval result : {bad, 0 * bad + 1, 1 / bad, hull(bad, 1), exp(-bad)}) {
      CHECK((!result.is_positive() && !result.is_negative()));
    }
  }
}

TEST_CASE("an interval of doubles holds a known largest eigenvalue") {
  // The second difference on n points has the top eigenvalue 2 + 2 cos(pi/(n + 1)).
  const Matrix<DoubleInterval> line = Matrix<DoubleInterval>::NullaryExpr(
      5, 5, [](int i, int j) { return DoubleInterval(i == j ? 2 : -int{std::abs(i - j) == 1}); });
  const DoubleInterval top = largest_eigenvalue(line);
  const Bound exact = 2 + sqrt(Bound(3));
  CHECK(top.low() <= exact.double_below());
  CHECK(top.high() >= exact.double_above());
  CHECK(top.high() - top.low() < 1e-11);
}

TEST_CASE("two falling functions are proven apart only if they are") {
  const Falling line = [](double x) { return 10 - DoubleInterval(x); };
  // A quarter above the line, but for a notch at x = 5 that never makes it rise.
  const auto notched = [&](double depth) -> Falling {
    return
        [=](double x) { return line(x) + DoubleInterval(std::min(0.25, std::abs(x - 5) - depth)); };
  };
  CHECK(steps_apart(notched(-0.01), line, 9, 1).steps > 8 / 0.25);
  CHECK_THROWS_AS(steps_apart(notched(1e-9), line, 9, 1), ComputationFailed);
  CHECK(steps_apart(line, notched(-0.01), 1, 9).steps > 8 / 0.25);
  CHECK_THROWS_AS(steps_apart(line, notched(1e-9), 1, 9), ComputationFailed);
  CHECK_THROWS_AS(steps_apart(line, notched(-0.01), 9, 1), ComputationFailed);
}

TEST_CASE("Laurent polynomials know the identities of algebra, and no false ones") {
  const Laurent x = Laurent::symbol(0);
  const Laurent y = Laurent::symbol(1);
  CHECK(sinh(x + y) == sinh(x) * cosh(y) + cosh(x) * sinh(y));
  CHECK(sinh(x + y) != sinh(x) * cosh(y) - cosh(x) * sinh(y));
  CHECK(pow(exp(x / 2), 2) == exp(x));
  CHECK(pow(x + y, 5).term_count() == 6);
  CHECK(6 / sqrt(Laurent(18)) == sqrt(Laurent(2)));
  const Laurent nested = sqrt(1 + sqrt(x));
  CHECK(pow(nested * nested - 1, 2) == x);
  CHECK(sqrt(x * x) != x);
  for (const Laurent& argument : {x / 3, x * y, x * x, x + 1, x * exp(y), x * sqrt(y)}) {
    CHECK_THROWS_AS(exp(argument), ComputationFailed);
  }
  CHECK_THROWS_AS(1 / x, ComputationFailed);
  CHECK_THROWS_AS(x / 0, ComputationFailed);
}

TEST_CASE("a proven root brackets the square root of two") {
  const auto root = proven_root([](const auto& x) { return x * x - 2; }, {1, 2, 0, 1, 500});
  CHECK(root.digits.low * root.digits.low < 2);
  CHECK(root.digits.high * root.digits.high > 2);
  CHECK(root.digits.high - root.digits.low == power_of_ten(-499));
}

TEST_CASE("a bracket moves towards the root, as far as its budget allows") {
  int calls = 0;
  const auto found = [&](double root, int widenings) {
    const auto f = [&](double x) {
      ++calls;
      return std::log(x / root);
    };
    return root_between(f, 1.0, 2.0, 1e-13, widenings);
  };
  for (const double root : {15.0, 0.13}) {
    CHECK(agree(found(root, 3), root, 1e-13));
    calls = 0;
    CHECK_THROWS_AS(found(root, 2), NoSignChange);
    CHECK(calls == 4);
  }
  const auto square = [](const auto& x) { return x * x - 50; };
  CHECK(proven_root(square, {1, 2, 0, 1, 10, 2}).digits.text == "7.071067811");
  CHECK_THROWS_AS(proven_root(square, {1, 2, 0, 1, 10, 1}), NoSignChange);
}

TEST_CASE("an equation with no real value is given up before the highest precision") {
  int calls = 0;
  const auto imaginary = [&](const auto& x) {
    using std::sqrt;
    ++calls;
    return sqrt(x - 50);
  };
  CHECK_THROWS_AS(proven_root(imaginary, {1, 2, 0, 1, 50, 6}), ComputationFailed);
  CHECK(calls == 2);
}

TEST_CASE("a root that cannot be proven is refused") {
  const auto noisy = []<class Real>(const Real& x) -> Real {
    if constexpr (requires { x.low(); }) return x * x - 2 + hull(Real(-1), Real(1));
    return x * x - 2;
  };
  CHECK_THROWS_AS(proven_root(noisy, {1, 2, 0, 1, 10}), ComputationFailed);
  CHECK_THROWS_AS(root_between([](double x) { return x; }, 1.0, 2.0, 1e-9), ComputationFailed);
}

TEST_CASE("a parallel loop reports its first failure") {
  const auto task = [](std::size_t i) {
    if (i >= 3) throw InvalidInput(std::to_string(i));
  };
  CHECK_THROWS_WITH(parallel_for(50, task), "3");
}

}  // namespace isingtc::numeric
