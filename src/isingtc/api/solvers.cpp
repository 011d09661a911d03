#include "isingtc/api/solvers.hpp"

#include <algorithm>
#include <limits>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/api/bar_scaling.hpp"
#include "isingtc/api/proven_inverse.hpp"
#include "isingtc/bulk/monte_carlo.hpp"
#include "isingtc/bulk/surface.hpp"
#include "isingtc/paper/estimates.hpp"

namespace isingtc::api {
namespace {

using numeric::to_double;
using paper::Equation;

/// With Jz = 1. A Jy too small for a double stays above zero, since zero would mean a plane.
Couplings<double> rounded_ratios(const Couplings<Rational>& j) {
  const double least = j.y == 0 ? 0 : std::numeric_limits<double>::min();
  return {to_double(j.x / j.z), std::max(to_double(j.y / j.z), least), 1};
}

void note_if_extrapolated(const Couplings<double>& j, Basis& basis) {
  if (bulk::is_extrapolated(j)) note_extrapolated(basis);
}

void note_exact_plane(Basis& basis) {
  basis.status = name_of(Status::proven);
  basis.description = "the infinite lattice: uncoupled planes, by Onsager's exact equation (14)";
}

Answer estimated_answer(const Approximation& unknown, const Options& options, Basis& basis) {
  return [&, unknown](const Rational& scale) {
    return estimated_value(unknown, scale, options.digits, basis);
  };
}

/// A little above the largest unknown, since a Tc within rounding of the top is in reach.
Rational ceiling_of(const Question& question) {
  return Rational(101, 100) * (question.geometry == Geometry::planes ? question.held : 1);
}

Approximation surface_between_planes(const Question& question, Basis& basis) {
  const bulk::Surface& surface = bulk::Surface::committed();
  const double jx = to_double(question.held);
  const double tc = std::min(to_double(question.tc), surface.temperature({jx, jx, 1}).value);
  const bulk::Estimate jy = surface.weakest_coupling(tc, jx);
  note_if_extrapolated({jx, jy.value, 1}, basis);
  return Approximation::statistical(std::min(jy.value, jx), jy.uncertainty);
}

}  // namespace

Value equation_temperature(Equation equation, const Couplings<Rational>& j,
                           std::optional<int> digits) {
  return proven_value(paper::proven_temperature(equation, j, digits_to_prove(digits)), digits);
}

Answer equation_coupling_from_zero(Equation equation, const Question& question,
                                   std::optional<int> digits) {
  return [=](const Rational& scale) -> Value {
    if (scale == 0) return {};
    return proven_value(
        proven_inverse(equation, question, ceiling_of(question), scale, digits_to_prove(digits)),
        digits);
  };
}

Answer equation_coupling(Equation equation, const Question& question, std::optional<int> digits) {
  if (question.geometry == Geometry::planes) {
    return equation_coupling_from_zero(equation, question, digits);
  }
  return [=](const Rational& scale) -> Value {
    if (scale == 0) return {};
    return proven_value(paper::proven_coupling(equation, question.tc * scale, scale, question.held,
                                               digits_to_prove(digits)),
                        digits);
  };
}

Value mean_field_temperature(const Couplings<Rational>& j, const Options& options, Basis&) {
  return exact_value(paper::mean_field_temperature(j), options.digits);
}

Answer mean_field_coupling(const Question& question, const Options& options, Basis&) {
  const Rational at_zero = paper::mean_field_temperature(question.at(0));
  const Rational slope = paper::mean_field_temperature(question.at(1)) - at_zero;
  return [&, unknown = (question.tc - at_zero) / slope](const Rational& scale) {
    return exact_value(scale * unknown, options.digits);
  };
}

Value surface_temperature(const Couplings<Rational>& j, const Options& options, Basis& basis) {
  if (j.y == 0) {
    note_exact_plane(basis);
    return equation_temperature(Equation::onsager, j, options.digits);
  }
  const Couplings<double> ratios = rounded_ratios(j);
  note_if_extrapolated(ratios, basis);
  const auto tc = bulk::Surface::committed().temperature(ratios);
  return estimated_value(Approximation::statistical(tc.value, tc.uncertainty), j.z, options.digits,
                         basis);
}

Answer surface_coupling(const Question& question, const Options& options, Basis& basis) {
  if (question.geometry == Geometry::planes) {
    return estimated_answer(surface_between_planes(question, basis), options, basis);
  }
  if (question.held == 0) {
    note_exact_plane(basis);
    return equation_coupling(Equation::onsager, question, options.digits);
  }
  const double ratio = to_double(question.held);
  const auto x = bulk::Surface::committed().coupling(to_double(question.tc), ratio);
  note_if_extrapolated({x.value, ratio * x.value, 1}, basis);
  return estimated_answer(Approximation::statistical(std::min(x.value, 1.0), x.uncertainty),
                          options, basis);
}

Value bars_temperature(const Couplings<Rational>& j, const Options& options, Basis& basis) {
  const Couplings<double> ratios = rounded_ratios(j);
  const Rational paper_root =
      paper::proven_temperature(Equation::scaling, j, default_digits).approximate;
  const auto [small, large] = std::ranges::minmax(options.sizes);
  const std::string arguments =
      fmt::format("bars sizes={},{} jx/jz={} jy/jz={} digits={}", small, large, ratios.x, ratios.y,
                  bar_digits(options.sizes, options.digits));
  const Approximation tc = solve_with_bars(options.sizes, [&](double t) { return ratios / t; },
                                           to_double(paper_root / j.z), options.digits,
                                           {options.progress, options.checkpoint, arguments});
  return estimated_value(tc, j.z, options.digits, basis);
}

Answer bars_coupling(const Question& question, const Options& options, Basis& basis) {
  if (question.geometry == Geometry::planes) {
    const double ceiling = to_double(ceiling_of(question));
    return estimated_answer(solve_with_bars_below(options.sizes, question.path(), ceiling), options,
                            basis);
  }
  const Rational paper_root =
      paper::proven_coupling(Equation::scaling, question.tc, 1, question.held, default_digits)
          .approximate;
  return estimated_answer(
      solve_with_bars(options.sizes, question.path(), to_double(paper_root), options.digits),
      options, basis);
}

Value measured_temperature(const Couplings<Rational>& j, const Options& options, Basis& basis) {
  const bulk::MonteCarloOptions run{options.seed, options.precision, options.seconds,
                                    options.progress, options.checkpoint};
  const auto m = options.cluster != nullptr ? options.cluster->measure(rounded_ratios(j), run)
                                            : bulk::measure_tc(rounded_ratios(j), run);
  basis.description += fmt::format(
      " with seed {} on boxes {}L x {} x {}L, L = {}; relative errors {:.1e} from statistics and "
      "{:.1e} from extrapolation",
      options.seed, m.unit.x, j.y == 0 ? "1" : "L", m.unit.z, fmt::join(m.sizes, ", "),
      m.statistical / m.tc, m.extrapolation / m.tc);
  return estimated_value(Approximation::statistical(m.tc, m.uncertainty()), j.z, options.digits,
                         basis);
}

}  // namespace isingtc::api
