// Two-sided errors against the quantiles of Gaussian samples. Only Tc is computed for a sample: its
// coupling is below q exactly if its Tc is below that of the lattice with q.

#include <algorithm>
#include <numbers>

#include "catch.hpp"
#include "isingtc/api/coupling_interval.hpp"
#include "isingtc/api/error_text.hpp"
#include "isingtc/api/surface_solver.hpp"
#include "support.hpp"

namespace isingtc {
namespace {

using api::Triple;

constexpr double lower_quantile = 0.158655;
constexpr double upper_quantile = 1 - lower_quantile;

double radical_inverse(int index, int base) {
  double sum = 0;
  for (double place = 1.0 / base; index > 0; index /= base, place /= base) {
    sum += place * (index % base);
  }
  return sum;
}

/// Halton's points through Box and Muller's map, which scatter far less than random ones.
const std::vector<Triple>& normal_samples() {
  static const auto samples = [] {
    std::vector<Triple> all;
    for (int i = 1; i <= 4000; ++i) {
      const auto radius = [&](int base) {
        return std::sqrt(-2 * std::log(radical_inverse(i, base)));
      };
      const auto angle = [&](int base) { return 2 * std::numbers::pi * radical_inverse(i, base); };
      all.push_back({radius(2) * std::cos(angle(3)), radius(2) * std::sin(angle(3)),
                     radius(5) * std::cos(angle(7))});
    }
    return all;
  }();
  return samples;
}

double true_tc(double jx, double jy, double jz) {
  return QuickSolver(Unknown::tc, {}).solve({jx, jy, jz}).value_or(QuickAnswer()).values[0];
}

struct Magnet {
  Triple values;
  Triple errors;

  [[nodiscard]] Number operator[](std::size_t i) const { return {values.at(i), errors.at(i)}; }

  /// A sample stops at zero, as an interval does.
  [[nodiscard]] double mean(const std::function<double(const Triple&)>& of) const {
    double sum = 0;
    for (const Triple& z : normal_samples()) {
      const auto drawn = [&](std::size_t i) { return std::max(0.0, values[i] + z[i] * errors[i]); };
      sum += of({drawn(0), drawn(1), drawn(2)});
    }
    return sum / static_cast<double>(normal_samples().size());
  }

  /// That the first number, a Tc, is below this one. In the tails, counting would be too coarse.
  [[nodiscard]] double probability_below(double tc) const {
    return std::erfc((values[0] - tc) / errors[0] / std::numbers::sqrt2) / 2;
  }
};

/// The share of the samples whose result is below a number.
using Distribution = std::function<double(double)>;

Distribution of_tc(const Magnet& magnet) {
  return [=](double tc) {
    return magnet.mean([&](const Triple& j) { return true_tc(j[0], j[1], j[2]) < tc; });
  };
}

Distribution of_unknown(const Magnet& magnet, Geometry geometry) {
  return [=](double q) {
    return magnet.mean([&](const Triple& given) {
      return magnet.probability_below(geometry == Geometry::planes
                                          ? true_tc(given[1], q, given[2])
                                          : true_tc(q, q * given[2], given[1]));
    });
  };
}

Value solved_unknown(const Magnet& magnet, Geometry geometry) {
  const Options options{.independent = true};
  return unknown_in(geometry == Geometry::planes
                        ? interplane_coupling(magnet[0], magnet[1], magnet[2], options)
                        : interchain_coupling(magnet[0], magnet[1], magnet[2], options));
}

/// Each distance must be within 3% of that to its quantile, or stop at an end that comes first.
void check_interval(const Value& found, const Distribution& share_below, double end = api::no_end,
                    double low = lower_quantile, double high = upper_quantile) {
  constexpr double tolerance = 0.03;
  const double below = found.error_below.value_or(-1);
  const double above = found.error_above.value_or(-1);
  CAPTURE(found.value, below, above);
  REQUIRE((below >= 0 && below <= found.value && above >= 0 && above <= end - found.value));
  if (below > 0) CHECK(share_below(found.value - (1 - tolerance) * below) >= low);
  if (above > 0) CHECK(share_below(found.value + (1 - tolerance) * above) <= high);
  if (const double past = found.value - (1 + tolerance) * below; past > 0) {
    CHECK(share_below(past) <= low);
  }
  if (const double past = found.value + (1 + tolerance) * above; past < end) {
    CHECK(share_below(past) >= high);
  }
}

}  // namespace

TEST_CASE("intervals end at the sampled quantiles, over the whole range of all three problems") {
  for (const double jx : {0.9, 0.1, 1e-4, 1e-12}) {
    for (const double ratio : {0.9, 0.05, 1e-4}) {
      for (const auto& [a, b, c] :
           {Triple{0.003, 0.002, 0.004}, {0.1, 0.05, 0.02}, {0.03, 0.1, 0.1}}) {
        CAPTURE(jx, ratio, a);
        const double jy = ratio * jx;
        const double tc = true_tc(jx, jy, 1);
        const Magnet lattice{{jx, jy, 1}, {a * jx, b * jy, c}};
        check_interval(critical_temperature(lattice[0], lattice[1], lattice[2]).tc, of_tc(lattice));
        const Magnet chains{{tc, 1, ratio}, {a * tc, b, c * ratio}};
        check_interval(solved_unknown(chains, Geometry::chains),
                       of_unknown(chains, Geometry::chains), 1);
        const Magnet planes{{tc, jx, 1}, {a * tc, b * jx, c}};
        check_interval(solved_unknown(planes, Geometry::planes),
                       of_unknown(planes, Geometry::planes), jx);
      }
    }
  }
}

TEST_CASE("near an end of the range, the interval stops there") {
  const Geometry geometry = GENERATE(Geometry::chains, Geometry::planes);
  const double j_error = GENERATE(0.0, 0.004);
  const bool is_planes = geometry == Geometry::planes;
  constexpr double tc_error = 0.02;
  for (const double end_tc : {true_tc(1, 1, 1), true_tc(1, 0, 1)}) {
    const bool is_top = end_tc > 4;
    if (!is_top && !is_planes) continue;
    for (const double inside : {-1.9, -1.0, -0.3, 0.3, 0.9, 1.5}) {
      CAPTURE(geometry, j_error, end_tc, inside);
      const Magnet magnet{{end_tc + (is_top ? -inside : inside) * tc_error, 1, 1},
                          {tc_error, j_error, 0}};
      const Value found = solved_unknown(magnet, geometry);
      const Distribution share_below = of_unknown(magnet, geometry);
      if (inside > 0) {
        check_interval(found, share_below, 1);
        continue;
      }
      // The interval then holds 68% of the samples that are within reach.
      CHECK(found.value == (is_top ? 1 : 0));
      const double at_end = share_below(found.value);
      const double outside = 2 * lower_quantile;
      check_interval(found, share_below, 1, outside * at_end, 1 - outside * (1 - at_end));
    }
  }
}

TEST_CASE("chains whose Tc may be zero get an interval from zero") {
  for (const double tc : {-0.15, 0.0, 0.005, 0.05, 0.1}) {
    const Value jx = interchain_coupling(Number(tc, 0.1), 1).jx;
    CHECK((jx.error_below == jx.value && jx.error_above > 0));
  }
  const Magnet magnet{{0.09, 1, 1}, {0.1, 0, 0}};
  const Value jx = solved_unknown(magnet, Geometry::chains);
  CHECK(agree(
      true_tc(jx.value + jx.error_above.value_or(0), jx.value + jx.error_above.value_or(0), 1),
      0.19, 1e-6));
  CHECK_THROWS_WITH(interchain_coupling("-0.25(10)", 1), containing("out of reach"));
}

TEST_CASE("a coupling whose error reaches past zero stops there") {
  for (const double jy : {0.0, 0.005, 0.015}) {
    const Magnet lattice{{1, jy, 1}, {0, 0.01, 0}};
    const Value tc = critical_temperature(1, lattice[1], 1).tc;
    CHECK(agree(tc.value - tc.error_below.value_or(-1), true_tc(1, std::max(0.0, jy - 0.01), 1),
                1e-7));
    CHECK(agree(tc.value + tc.error_above.value_or(-1), true_tc(1, jy + 0.01, 1), 1e-7));
  }
  // With a second error, the result is no function of one combination, and the interval is wider.
  const Magnet lattice{{1, 0, 1}, {0, 0.01, 0.05}};
  const Value tc = critical_temperature(1, lattice[1], lattice[2]).tc;
  const double held = of_tc(lattice)(tc.value + tc.error_above.value_or(0)) -
                      of_tc(lattice)(tc.value - tc.error_below.value_or(0));
  CHECK((held > 0.68 && held < 0.78));
}

TEST_CASE("an uncertain ratio moves Jx and Jy in opposite directions") {
  const Magnet magnet{{1, 1, 0.5}, {0.01, 0.01, 0.1}};
  const auto found = interchain_coupling(magnet[0], magnet[1], magnet[2]);
  check_interval(found.jx, of_unknown(magnet, Geometry::chains));
  check_interval(found.jy, [&](double jy) {
    return magnet.mean([&](const Triple& given) {
      return magnet.probability_below(true_tc(jy / given[2], jy, given[1]));
    });
  });
}

TEST_CASE("the surface alone gives the library's intervals, without exact fractions") {
  const api::Solver solve = [](Unknown unknown, const Triple& given) -> std::optional<api::Pair> {
    const auto answer = api::solve_on_surface(unknown, given, 1);
    return answer ? std::optional(answer->values) : std::nullopt;
  };
  for (const double tc : {2.2, 2.3, 3.0, 4.4, 4.6}) {
    const Magnet magnet{{tc, 1, 1}, {0.1, 0.05, 0}};
    const auto interval =
        api::coupling_interval({Unknown::between_planes, {magnet.values, magnet.errors}, solve},
                               solve(Unknown::between_planes, magnet.values));
    const api::Errors errors = interval.value_or(api::CouplingInterval{}).errors[1];
    const Value jy = solved_unknown(magnet, Geometry::planes);
    CHECK(agree(errors.below + errors.above,
                jy.error_below.value_or(0) + jy.error_above.value_or(0), 1e-5));
  }
}

TEST_CASE("a value is written to the second digit of its error") {
  const auto text = [](const api::ErrorBar& bar) {
    return rounded_value(bar) + " " + error_text(bar);
  };
  CHECK(text({2.99694, 0.146, 0.141}) == "3.00 +- 0.14");
  CHECK(text({0.0013645, 0.000727, 0.00132}) == "0.00136 +0.00132 -0.00073");
  CHECK(text({10, 1, 1.2}) == "10.0 +- 1.1");
  CHECK(text({10, 1, 1.25}) == "10.0 +1.2 -1.0");
  CHECK(text({1, 0.96, 1.1}) == "1.00 +1.10 -0.96");
  CHECK(text({1, 0.0055, 0}) == "1.0000 +0 -0.0055");
  CHECK(text({0, 0, 0.00027}) == "0 +0.00027 -0");
  CHECK(text({2196, 120, 120}) == "2.20e+03 +- 1.2e+02");
  CHECK(text({1.234e-4, 1.2e-4, 0.3}) == "1.2e-04 +3.0e-01 -1.2e-04");
}

}  // namespace isingtc
