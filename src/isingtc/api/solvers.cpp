#include "isingtc/api/solvers.hpp"

#include <algorithm>
#include <limits>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/bars/crossing.hpp"
#include "isingtc/bulk/monte_carlo.hpp"
#include "isingtc/bulk/surface.hpp"
#include "isingtc/numeric/root.hpp"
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

Answer equation_coupling(Equation equation, const Question& question, std::optional<int> digits) {
  return [=](const Rational& scale) -> Value {
    if (scale == 0) return {};
    try {
      return proven_value(paper::proven_coupling(equation, question.path(), question.tc, scale,
                                                 digits_to_prove(digits)),
                          digits);
    } catch (const numeric::NoSignChange&) {
      throw OutOfReach("that Tc is just above the method's reach");
    }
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
  const Rational paper_root =
      paper::proven_temperature(Equation::scaling, j, default_digits).approximate;
  const auto [tc, bound] =
      bars::crossing_temperature(options.sizes, rounded_ratios(j), to_double(paper_root / j.z),
                                 options.digits, {options.progress, options.checkpoint, ""});
  return estimated_value({tc, bound}, j.z, options.digits, basis);
}

Answer bars_coupling(const Question& question, const Options& options, Basis& basis) {
  const auto paper_root = [&] {
    return paper::proven_coupling(Equation::scaling, question.path(), question.tc, 1,
                                  default_digits);
  };
  const auto [unknown, bound] =
      question.geometry == Geometry::planes
          ? bars::crossing_below(options.sizes, question.rounded_k(),
                                 to_double(question.path().end))
          : bars::crossing_along(options.sizes, question.rounded_k(),
                                 to_double(paper_root().approximate), options.digits);
  return estimated_answer({unknown, bound}, options, basis);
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
