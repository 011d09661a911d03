// The path in doubles against the exact one, which a request for digits selects.

#include <algorithm>

#include "catch.hpp"
#include "isingtc/front_end.hpp"
#include "isingtc/numeric/decimal.hpp"
#include "isingtc/numeric/dual.hpp"
#include "support.hpp"

namespace isingtc {
namespace {

struct Solved {
  std::vector<Value> values;
  Basis basis;
  std::array<std::string, 3> axes{};
};

Solved solved(Unknown unknown, const std::array<double, 3>& given, const Options& options) {
  const auto [a, b, c] = given;
  if (unknown == Unknown::tc) {
    const auto found = critical_temperature(a, b, c, options);
    return {{found.tc}, found.basis, found.axes};
  }
  const auto found = unknown == Unknown::between_chains ? interchain_coupling(a, b, c, options)
                                                        : interplane_coupling(a, b, c, options);
  return {{found.jx, found.jy}, found.basis};
}

/// Returns whether the quick path had an answer.
bool check_both_paths(Unknown unknown, const std::array<double, 3>& given, Options options,
                      double tolerance = 1e-13) {
  CAPTURE(unknown, given);
  const auto quick = QuickSolver(unknown, options).solve(given);
  if (!quick) return false;
  const Solved usual = solved(unknown, given, options);
  options.digits = 15;
  const Solved exact = solved(unknown, given, options);
  for (std::size_t i = 0; i < exact.values.size(); ++i) {
    REQUIRE(agree(quick->values.at(i), exact.values[i].value, tolerance));
    REQUIRE(agree(quick->uncertainties.at(i), exact.values[i].uncertainty.value_or(-1),
                  1e-6 + tolerance));
    REQUIRE(usual.values[i].decimal == exact.values[i].decimal);
  }
  REQUIRE(quick->is_exact_plane == (exact.basis.status == "proven"));
  REQUIRE(quick->is_extrapolated == (exact.basis.caveat == "extrapolated"));
  REQUIRE(usual.basis.description == exact.basis.description);
  REQUIRE(usual.basis.exact_inputs == exact.basis.exact_inputs);
  REQUIRE(usual.axes == exact.axes);
  return true;
}

}  // namespace

TEST_CASE("doubles agree with the exact path over the whole domain, in all three problems") {
  const Options options =
      GENERATE(Options{}, Options{.unit = Unit::mev, .convention = Convention::jss});
  for (const double jx : {1.0, 0.7, 0.1, 1e-3, 1e-8, 1e-30, 1e-80}) {
    for (const double ratio : {1.0, 0.999, 0.3, 0.018, 1e-3, 1e-6, 1e-9, 0.0}) {
      const double z = 3.7;
      std::array j{jx * ratio * z, jx * z, z};
      do {
        CHECK(check_both_paths(Unknown::tc, {j[0], -j[1], j[2]}, options));
      } while (std::next_permutation(j.begin(), j.end()));
      const double tc = critical_temperature(j[0], j[1], j[2], options).tc.value;
      // At the very top, rounding decides whether the case is left to the exact path.
      CHECK((check_both_paths(Unknown::between_chains, {tc, z, ratio}, options) || jx == 1));
      if (ratio == 0) continue;
      check_both_paths(Unknown::between_chains, {tc, -z, 1 / ratio}, options);
      // Near uncoupled planes, the last bit of Tc moves Jy by more than 1e-13.
      const double excess = 1 - critical_temperature(0, j[1], z, options).tc.value / tc;
      CHECK((check_both_paths(Unknown::between_planes, {tc, z, j[1]}, options,
                              std::max(1e-13, 1e-15 / excess)) ||
             ratio == 1));
    }
  }
}

TEST_CASE("doubles give no answer where the exact path refuses, and never throw") {
  int answered = 0;
  for (const auto& k : random_couplings(3000)) {
    const double tc = std::exp(12 * k.x - 6);
    const double weak = std::exp(-60 * k.y * k.y * k.y);
    for (const auto& [unknown, given] :
         {std::pair{Unknown::between_chains, std::array{tc, 1.0, weak}},
          {Unknown::between_planes, {tc, weak, 1.0}}}) {
      const auto quick = QuickSolver(unknown, {}).solve(given);
      if (!quick) continue;
      ++answered;
      const auto back = QuickSolver(Unknown::tc, {}).solve({quick->values[0], quick->values[1], 1});
      REQUIRE(quick->values[1] <= quick->values[0]);
      REQUIRE(quick->values[0] <= 1);
      REQUIRE((!back || agree(back->values[0], tc, 1e-14)));
    }
  }
  CHECK(answered > 1000);
  for (const double bad : {double(NAN), double(INFINITY), 1e301, 1e-301}) {
    CHECK(!QuickSolver(Unknown::tc, {}).solve({1, bad, 1}));
  }
  CHECK(!QuickSolver(Unknown::between_chains, {}).solve({-1, 1, 1}));
  CHECK(!QuickSolver(Unknown::between_chains, {}).solve({1, 0, 1}));
  CHECK(!QuickSolver(Unknown::between_planes, {}).solve({0, 0, 0}));
  CHECK(!QuickSolver(Unknown::tc, {.method = Method::paper}).solve({1, 1, 1}));
}

TEST_CASE("a dual number's sinh and slope are right on both sides of its series") {
  for (const double x : {1e-200, 1e-8, 0.1, 0.4999, 0.5, 0.5001, 3.0, 230.0, -0.7}) {
    const numeric::Dual found = sinh(numeric::Dual{x, 2});
    CHECK(agree(found.value, std::sinh(x), 5e-16));
    CHECK(agree(found.slope, 2 * std::cosh(x), 5e-16));
  }
}

TEST_CASE("a plain double is read as the exact reader rounds it, or not at all") {
  for (const char* text : {"0.1", "-15.27", "1e-300", "5.", ".5", "1E3", "0.30000000000000004"}) {
    CHECK(numeric::plain_double(text) == numeric::to_double(numeric::parse_decimal(text)));
  }
  for (const char* text : {"", "nan", "inf", "0x10", "1e999", "1(2)", "1+-2", "1 ", " 1", "1e"}) {
    CHECK(!numeric::plain_double(text));
  }
}

TEST_CASE("in C++ too, a coupling can be tied to another") {
  const auto tied = critical_temperature("jz", "jx", Number(15.27, 0.3));
  CHECK(agree(tied.tc.input_uncertainty.value_or(0), tied.tc.value * 0.3 / 15.27, 1e-12));
  CHECK(tied.basis.warnings.empty());
  CHECK_THROWS_WITH(Number("jz", 0.1), containing("tied to jz"));
}

}  // namespace isingtc
