// Each proof is offered what it must refuse: a wrong proposal, a gap, an enclosure too wide.

#include <cmath>
#include <string>
#include <vector>

#include <fmt/format.h>

#include "catch.hpp"
#include "isingtc/audit/audit.hpp"
#include "isingtc/audit/equations.hpp"
#include "isingtc/audit/exact.hpp"
#include "isingtc/numeric/eigenpair.hpp"
#include "isingtc/numeric/proven_root.hpp"
#include "isingtc/numeric/radicands.hpp"
#include "isingtc/paper/certify.hpp"
#include "isingtc/paper/orbits.hpp"
#include "isingtc/paper/walks.hpp"
#include "paper/oracles.hpp"

namespace isingtc::paper::guard_tests {

using numeric::parse_decimal, numeric::Sweep, numeric::to_double;

/// Stands for an edit of paper.org, for as long as it lives. The target must be an element of a
/// std::vector or part of one, since those are not constant even if the vector is.
template <class Value>
class Edited {
 public:
  Edited(const Value& target, Value edit)
      : target_(const_cast<Value&>(target)), other_(std::move(edit)) {
    std::swap(target_, other_);
  }
  Edited(const Edited&) = delete;
  Edited& operator=(const Edited&) = delete;
  ~Edited() { std::swap(target_, other_); }

 private:
  Value& target_;
  Value other_;
};

/// Where `is_beyond` turns true, between a point where it is false and one where it is true.
template <class Predicate>
double turning_point(double before, double beyond, const Predicate& is_beyond) {
  for (int halving = 0; halving < 60; ++halving) {
    const double middle = (before + beyond) / 2;
    (is_beyond(middle) ? beyond : before) = middle;
  }
  return beyond;
}

audit::Entry entry_of(const Published& printed, const std::string& id) {
  return audit::run_tasks(audit::select(audit::reproduction_tasks(printed), id)).at(0);
}

std::string only_root_step(const audit::Entry& entry) {
  for (const audit::Step& step : entry.trail) {
    if (step.label == "only root") return step.text;
  }
  return "";
}

TEST_CASE("a proposed root is refused unless both its ends have a sign, and opposite ones") {
  // Floating point sees the root 1.235, and intervals see one anywhere from `least` to `most`.
  const auto proven = [](const char* least, const char* most) {
    const auto f = [&]<class Real>(const Real& x) -> Real {
      if constexpr (requires { x.low(); }) {
        return x - hull(Real(parse_decimal(least)), Real(parse_decimal(most)));
      } else {
        return x - Real(1235) / 1000;
      }
    };
    return numeric::proven_root(f, {1, 2, 0, 1, 3});
  };
  const ProvenRoot root = proven("1.2312345", "1.2387654");
  CHECK(root.digits.text == "1.23");
  CHECK(root.at_low == "[-0.008766, -0.001234]");
  CHECK(root.at_high == "[0.001234, 0.008766]");
  CHECK_THROWS_AS(proven("1.229", "1.229"), ComputationFailed);
  CHECK_THROWS_AS(proven("1.241", "1.241"), ComputationFailed);
  CHECK_THROWS_AS(proven("1.229", "1.235"), ComputationFailed);
  CHECK_THROWS_AS(proven("1.235", "1.241"), ComputationFailed);
}

TEST_CASE("a bar's digits wait for a precision that can tell them") {
  // A single chain has lambda_2 = 2 sinh K and kappa = -ln tanh K.
  using Real = numeric::Float<numeric::middle_precision>;
  const auto chain = [](const Real& kz) {
    return proven_bar(1, {0, 0, numeric::to_rational(kz.backend().data())}, 4);
  };
  const Real hair(numeric::power_of_ten(-100));  // too fine for the lowest precision
  for (const int side : {-1, 1}) {
    const Real sinh_k = 1 + side * hair;
    const Real tanh_k = exp(-1 - side * hair);
    CHECK(chain(log(sinh_k + sqrt(1 + sinh_k * sinh_k))).lambda2.text ==
          (side > 0 ? "2.000" : "1.999"));
    CHECK(chain(log((1 + tanh_k) / (1 - tanh_k)) / 2).kappa.text ==
          (side > 0 ? "1.000" : "0.9999"));
  }
}

TEST_CASE("a sweep goes to its very end, and never between enclosures that overlap") {
  const auto falling = [](double height, double blur) -> numeric::Falling {
    return [=](double x) {
      return hull(DoubleInterval(height - blur), DoubleInterval(height + blur)) / DoubleInterval(x);
    };
  };
  const Sweep sweep = steps_apart(falling(2, 0), falling(1, 0), 9, 1);
  CHECK((sweep.from == 9 && sweep.to == 1));
  CHECK_THROWS_AS(steps_apart(falling(2, 1.5), falling(1, 0), 9, 1), ComputationFailed);
  CHECK_THROWS_AS(steps_apart(falling(1, 0), falling(2, 1.5), 1, 9), ComputationFailed);

  // A constant meets 1/x at x = 1, and this sweep would have to pass there in its last thousandth.
  const numeric::Falling one = [](double) { return DoubleInterval(1); };
  CHECK(steps_apart(one, falling(1, 0), 9, 1.001).to == 1.001);
  CHECK_THROWS_AS(steps_apart(one, falling(1, 0), 9, 0.999), ComputationFailed);
  CHECK(steps_apart(one, falling(1, 0), 0.1, 0.999).to == 0.999);
  CHECK_THROWS_AS(steps_apart(one, falling(1, 0), 0.1, 1.001), ComputationFailed);
}

TEST_CASE("the five ranges of temperature must meet, where Appendix A says that they do") {
  const double beta = 0.5;
  const double h = 1.0 / 1024;
  const double hair = 1e-9;
  for (const Couplings<double>& j :
       {Couplings<double>{1, 1, 1}, {0.5, 0.125, 1}, {0.5, 0, 1}, {0.002, 0.0005, 1}}) {
    CAPTURE(j.x, j.y);
    const double cold_end = turning_point(beta, 100, [&](double b) {
      const double t = std::exp(-2 * b);
      if (j.y == 0) return 3 * std::pow(4 * t * (1 + 3 / (4 * j.x * b)), 3) < std::pow(t, 2);
      return 3 * std::pow(4 * t * (1 + 9 / (4 * j.y * b)), 9) < std::pow(t, 4);
    });
    const Sweep hotter{beta - h / 2, 1.0 / 729 - hair, 20};
    const Sweep colder{beta + h / 2, cold_end + hair, 30};
    const auto cover = [&](const Sweep& hot, const Sweep& cold) {
      return covered({j.x, j.y, 1}, beta, h, hot, cold);
    };
    const OnlyRoot proof = cover(hotter, colder);
    CHECK((proof.hottest == 1 / hotter.to && proof.coldest == 1 / colder.to));
    CHECK((proof.window == h / beta && proof.steps == 50));
    CHECK_THROWS_AS(cover({hotter.from - hair, hotter.to, 20}, colder), ComputationFailed);
    CHECK_THROWS_AS(cover({hotter.from, 1.0 / 729 + hair, 20}, colder), ComputationFailed);
    CHECK_THROWS_AS(cover(hotter, {colder.from + hair, colder.to, 30}), ComputationFailed);
    CHECK_THROWS_AS(cover(hotter, {colder.from, cold_end - hair, 30}), ComputationFailed);
  }
}

TEST_CASE("the slope's bounds are the outer chords, widened by all that Appendix A asks") {
  const Couplings<double> j{0.5, 0.125, 1};
  const double h = 1.0 / 64;
  const double rounding_of_a_chord = 1e-10;
  for (const double beta : {0.125, 0.5, 1.0}) {
    const auto log_lambda = [&](double offset, int level) {
      const auto k = j / (1 / (beta + offset * h));
      return std::log(numeric::spectrum(full_periodic_matrix(2, k))(level));
    };
    const double energy = 4 * (j.x + j.y + j.z);
    const double largest_kappa = log_lambda(-1.5, 0) - log_lambda(-1.5, 1);
    const double bend = 1.5 * h * 2 * energy * energy * std::exp(2 * largest_kappa);
    const auto [first, second] = eigenvalue_slopes(2, {j.x, j.y, 1}, beta, h);
    for (const int level : {0, 1}) {
      CAPTURE(beta, level);
      const DoubleInterval slope = level == 0 ? first : second;
      const double hot_chord = (log_lambda(-0.5, level) - log_lambda(-1.5, level)) / h;
      const double cold_chord = (log_lambda(1.5, level) - log_lambda(0.5, level)) / h;
      CHECK(slope.low() < hot_chord - bend + rounding_of_a_chord);
      CHECK(slope.high() > cold_chord + bend - rounding_of_a_chord);
    }
  }
}

TEST_CASE("the proof of one root takes all the steps that Kaufman's cylinders need") {
  // With Jy = 0 the bars are cylinders.
  const auto side = [](int size, double beta) {
    return size * inverse_correlation_length(kaufman_cylinder(size, beta, beta));
  };
  const double root = turning_point(0.1, 1, [&](double b) { return side(3, b) < side(2, b); });
  const OnlyRoot proof = prove_only_root({1, 0, 1}, 1 / root);
  // No step can go further than to where 2 kappa_2 has the value that 3 kappa_3 started with.
  const auto fewest_steps = [&](double from, double to) {
    int steps = 0;
    for (; from != to; ++steps) {
      const double start = side(3, from);
      from = turning_point(from, to, [&](double b) { return (side(2, b) < start) == (to > root); });
    }
    return steps;
  };
  CHECK(proof.hottest >= 729);
  CHECK(proof.steps >= fewest_steps(root * (1 - proof.window / 2), 1 / proof.hottest) +
                           fewest_steps(root * (1 + proof.window / 2), 1 / proof.coldest));
}

TEST_CASE("a trail reports the temperatures that its own proof covered") {
  const Published printed = published();
  for (const char* jx : {"1.0", "0.1"}) {
    const audit::Entry entry = entry_of(printed, fmt::format("table1:{}:0", jx));
    const double tc = std::stod(entry.computed.value_or("0"));
    const OnlyRoot proof = prove_only_root({parse_decimal(jx), 0, 1}, tc);
    CHECK_THAT(only_root_step(entry),
               containing(fmt::format(" {} steps", proof.steps)) &&
                   containing(fmt::format("T = {:.3g} and {:.3g}", proof.coldest, proof.hottest)));
  }
}

TEST_CASE("right digits are not reproduced while a second root cannot be excluded") {
  // Chains so weak that the slope at the root is lost in a double's rounding.
  Published printed = published();
  printed.table1[1] = {"0.0000001", "?", "?", "?", "?", "?", "?", ""};
  const audit::Entry own = entry_of(printed, "table1:0.0000001:0");
  CHECK_THAT(only_root_step(own), containing("not proven"));
  CHECK((own.basis != audit::Basis::proven && !fails(own)));

  printed.table1[1][1] = own.computed.value_or("").substr(0, 5);
  const audit::Entry entry = entry_of(printed, "table1:0.0000001:0");
  CHECK((agrees(entry) && fails(entry) && !is_reproduced(entry)));
}

TEST_CASE("nothing is proven by hand for a function that misses the last digit of its signature") {
  const Published printed = published();
  for (const auto& [equation, id] :
       {std::pair{Equation::scaling, "table1:1.0:0"}, {Equation::onsager, "table1:1.0:onsager"}}) {
    std::string other = row_of(equation).signature;
    other.back() = other.back() == '0' ? '1' : '0';
    const Edited signature(row_of(equation).signature, other);
    const audit::Entry entry = entry_of(printed, id);
    CHECK_THAT(entry.trouble, containing("is not about this function"));
    CHECK(!is_reproduced(entry));
  }
  CHECK(is_above_onsager({1, 0, 1}, 3));
  const Edited signature(row_of(Equation::onsager).signature, std::string("0.75"));
  CHECK_THROWS_AS(is_above_onsager({1, 0, 1}, 3), ComputationFailed);
}

TEST_CASE("an eigenvalue's enclosure holds it or proves nothing, whatever is proposed") {
  // The eigenvalues are 3 and 1, for the vectors (1, 1) and (1, -1).
  const auto check_all_proposals = []<class Bound, class Real>(const Real& margin) {
    const Matrix<Bound> matrix{{Bound(2), Bound(1)}, {Bound(1), Bound(2)}};
    int bounded = 0;
    for (const double value : {-3.0, 0.5, 1.0, 2.0, 2.999999, 3.0, 3.000001, 4.0, 100.0}) {
      for (const double slope : {1.0, 0.9, 0.0, -1.0}) {
        const Matrix<Real> vector{{Real(1)}, {Real(slope)}};
        const Bound found =
            numeric::eigenpair::enclose<Bound, Real>(matrix, {value, vector}, margin, 10);
        CAPTURE(value, slope);
        CHECK((!(found - 3).is_positive() && !(found - 3).is_negative()));
        if (found.is_positive()) ++bounded;
      }
    }
    CHECK(bounded >= 5 * 4);
  };
  using Fine = numeric::Float<numeric::low_precision>;
  check_all_proposals.operator()<DoubleInterval>(2e-13);
  check_all_proposals.operator()<numeric::Interval<numeric::low_precision>>(Fine(1e-60));
}

TEST_CASE("a root of few digits is right or refused, whatever is proposed") {
  const double root =
      to_double(proven_temperature(Equation::scaling, {0.5, 0.125, 1}, 12).approximate);
  for (const double off : {1e-9, 3e-7, 1e-4, 0.02, 0.08, 0.5, 20.0}) {
    for (const double guess : {root * (1 + off), root / (1 + off)}) {
      const auto pinned = pinned_temperature({0.5, 0.125, 1}, guess);
      CAPTURE(guess);
      CHECK((pinned || off > 0.01));
      CHECK(std::abs(pinned.value_or(root) / root - 1) < checked_accuracy);
    }
  }
}

TEST_CASE("Onsager's bound is proven only for a plane, and not within rounding of his Tc") {
  const Rational onsager_cut = parse_decimal("2.2691853142130219681");
  CHECK(!is_above_onsager({1, 0, 1}, onsager_cut));
  CHECK(is_above_onsager({1, 0, 1}, onsager_cut + Rational(1, 1'000'000)));
  CHECK(!is_above_onsager({1, Rational(1, 100), 1}, onsager_cut + Rational(1, 1'000'000)));
}

TEST_CASE("Laurent polynomials lose no small term, and take no root or quotient for another") {
  const Laurent x = Laurent::symbol(0);
  CHECK((x / 1'000'000'000 / 1'000'000'000).term_count() == 1);
  for (const Laurent& radicand : {Laurent(3) / 2, Laurent(-2), Laurent(0), 4 + x, 4 * x}) {
    CHECK(pow(sqrt(radicand), 2) == radicand);
  }
  CHECK_THROWS_AS(1 / (1 + x), ComputationFailed);
}

TEST_CASE("no two square roots share a bit, however many are taken") {
  numeric::Radicands radicands;
  for (int i = 0; i < numeric::Radicands::capacity; ++i) {
    CHECK(radicands.of_lowest_bit(radicands.bit_of(i)) == i);
  }
  CHECK(radicands.bit_of(0) == 1);
  CHECK_THROWS_AS(radicands.bit_of(-1), ComputationFailed);
}

TEST_CASE("the identities take in every element, and one wrong orbit breaks those of the blocks") {
  CHECK(doubling_identity().size() == 16 * 16);
  CHECK(block_identity().size() == 16 * 16 + 3);
  const int& last_bond_sum = derived_appendix().ma.back();
  const Edited bond_sum(last_bond_sum, last_bond_sum + 4);
  const Equalities elements = three_by_three_identity(true);
  CHECK(elements.size() == 18 * 18);
  CHECK(audit::judge_equalities("", {}, elements).verdict == audit::Verdict::mismatch);
}

TEST_CASE("kappa is enclosed, also where doubles cannot resolve it") {
  for (const double beta : {0.25, 1.0, 4.0, 16.0}) {
    for (const int size : {2, 3}) {
      const auto kappa = proven_bar(size, {beta / 2, beta / 8, beta}, 30).kappa;
      const DoubleInterval bound = resolved_kappa(size, {0.5, 0.125, 1}, beta);
      CAPTURE(beta, size);
      CHECK((Rational(bound.low()) <= kappa.low && kappa.high <= Rational(bound.high())));
    }
  }
}

TEST_CASE("a checked root needs two proven signs, close enough to it") {
  const DoubleInterval no_sign = hull(DoubleInterval(-1), DoubleInterval(1));
  const double half = checked_accuracy / 2;
  CHECK(pins_root(1, -1, half, half / 2));
  CHECK(!pins_root(no_sign, -1, half, 0));
  CHECK(!pins_root(1, no_sign, half, 0));
  CHECK(!pins_root(1, -1, half, -half));
  CHECK(!pins_root(1, -1, 2 * half, 0));
}

TEST_CASE("an equation fails on its display or on its identity") {
  const auto judged = [](const Comparison& display, audit::Verdict identity) {
    return audit::judge_equation(audit::index_row("9"), display, audit::Entry{.verdict = identity});
  };
  CHECK(!fails(judged({.samples = 9}, audit::Verdict::confirmed)));
  CHECK(fails(judged({.samples = 9, .differing = 1}, audit::Verdict::confirmed)));
  CHECK(fails(judged({.samples = 9, .undefined = 1}, audit::Verdict::confirmed)));
  CHECK(fails(judged({.samples = 9}, audit::Verdict::mismatch)));
}

TEST_CASE("an identity fails on a sign that only the odd block feels, or if it cannot be had") {
  const auto verdict_of_a2 = [] {
    return audit::fresh_identity_of("A2").value_or(audit::Entry{}).verdict;
  };
  {
    const int& weight = derived_appendix().g.back().back().front();
    const Edited sign(weight, -weight);
    CHECK(verdict_of_a2() == audit::Verdict::mismatch);
  }
  const Edited empty_orbit(derived_appendix().n.front(), 0);
  CHECK(verdict_of_a2() == audit::Verdict::mismatch);
}

}  // namespace isingtc::paper::guard_tests
