#include <fmt/format.h>

#include "isingtc/api/bar_scaling.hpp"
#include "isingtc/api/options.hpp"
#include "isingtc/api/temperature.hpp"
#include "isingtc/bulk/surface.hpp"

namespace isingtc {
namespace {

using api::Approximation;
using numeric::Rational, numeric::to_double;

/// The inverse problem with Jz = 1. The unknown x is the stronger transverse coupling.
struct Problem {
  Rational tc;
  Rational ratio;  ///< the weaker transverse coupling over x
  const Options& options;

  [[nodiscard]] Rational strongest() const {
    return options.method == Method::asymptotic ? api::asymptotic_limit() / (1 + ratio) : 1;
  }

  [[nodiscard]] Value tc_at(const Rational& x) const {
    Basis ignored;
    Options plain = options;
    plain.digits.reset();
    return api::ordered_temperature({x, ratio * x, 1}, plain, ignored);
  }
};

/// `kelvin` turns tc back into the user's unit. A Tc within the error of the top of the range
/// counts as inside it.
void check_reach(const Problem& problem, const Rational& kelvin) {
  const Method method = problem.options.method;
  const Value top_value = problem.tc_at(problem.strongest());
  const Rational top = top_value.value;
  const Rational slack = top * numeric::power_of_ten(method == Method::bars ? -9 : -14) +
                         Rational(3 * top_value.uncertainty.value_or(0));
  const auto bottom = [&] { return Rational(problem.tc_at(api::weakest_ratio()).value); };
  // The bottom is slow to find, and below 0.01 unless the method orders uncoupled chains.
  const bool may_be_too_low =
      method == Method::mfa || method == Method::imfa || problem.tc < Rational(1, 100);
  if (problem.tc > top + slack || (may_be_too_low && problem.tc <= bottom())) {
    // Both ends are rounded inwards, so that whatever lies between them is accepted.
    const Rational lowest = bottom() * kelvin;
    const numeric::Digits digits = numeric::cut(lowest, 6);
    throw InvalidInput(fmt::format(
        "that Tc is out of reach: with this Jz and ratio, {} gives Tc from just above {:.6g} to "
        "{:.6g}{}, as the stronger coupling between chains runs from 1e-100 Jz to {:.3g} Jz",
        name_of(method), to_double(digits.low == lowest ? digits.low : digits.high),
        to_double(numeric::cut(top * kelvin, 6).low),
        problem.options.unit == Unit::none ? "" : " K", to_double(problem.strongest())));
  }
}

Approximation estimate(const Problem& problem, Basis& basis) {
  const double tc = to_double(problem.tc);
  const double ratio = to_double(problem.ratio);
  if (problem.options.method == Method::bulk) {
    const auto x = bulk::Surface::committed().coupling(tc, ratio);
    api::note_if_extrapolated({x.value, ratio * x.value, 1}, basis);
    return Approximation::statistical(std::min(x.value, 1.0), x.uncertainty);
  }
  const auto paper_root =
      paper::proven_coupling(paper::Equation::scaling, problem.tc, 1, problem.ratio, 1);
  const auto path = [&](double x) { return Couplings<double>{x, ratio * x, 1} / tc; };
  return api::solve_with_bars(problem.options.sizes, path, to_double(paper_root.approximate),
                              problem.options.digits);
}

/// A smaller coupling would lose digits as a double, and `tc` would not take it back.
void check_magnitude(const Value& coupling, std::string_view name) {
  const double smallest = to_double(numeric::power_of_ten(-numeric::largest_exponent));
  if (coupling.decimal != "0" && coupling.value < smallest) {
    throw InvalidInput(fmt::format(
        "{} comes out below the limit of {}; scale tc and jz up together", name, smallest));
  }
}

}  // namespace

InterchainCoupling interchain_coupling(const Number& tc, const Number& jz, const Number& ratio,
                                       const Options& options) {
  check(options);
  const Method method = options.method;
  const Rational temperature = numeric::parse_decimal(tc.text(), "tc");
  const Rational chain = abs(numeric::parse_decimal(jz.text(), "jz"));
  const Rational y_over_x = abs(numeric::parse_decimal(ratio.text(), "ratio"));
  if (chain == 0) throw InvalidInput("jz is the coupling along the chains and cannot be zero");
  if (method == Method::monte_carlo) {
    throw InvalidInput("monte-carlo cannot be inverted; use bulk, which is fitted to it");
  }
  if (method == Method::onsager && y_over_x != 0) {
    throw InvalidInput("onsager solves the plane, so the ratio must be 0");
  }

  InterchainCoupling result{{}, {}, api::basis_of(options)};
  result.basis.unit = options.unit == Unit::none ? "as jz" : api::name_of(options.unit);
  if (method == Method::bulk) result.jx.uncertainty = result.jy.uncertainty = 0;
  if (temperature == 0) {
    api::note_uncoupled_chains(result.basis);
    return result;
  }

  const Rational kelvin = chain * api::to_paper_coupling(options);
  const Problem problem{temperature / kelvin, y_over_x > 1 ? 1 / y_over_x : y_over_x, options};
  check_reach(problem, kelvin);
  const auto equation = api::equation_of(method, y_over_x == 0);
  std::optional<Approximation> approximate;
  if (!equation && method != Method::mfa) approximate = estimate(problem, result.basis);

  const auto value = [&](const Rational& scale) -> Value {
    if (approximate) return api::estimated_value(*approximate, scale, options.digits, result.basis);
    if (!equation) {
      return api::exact_value(scale * (problem.tc / 2 - 1) / (1 + problem.ratio), options.digits);
    }
    if (scale == 0) return {};
    return api::proven_value(paper::proven_coupling(*equation, problem.tc * scale, scale,
                                                    problem.ratio,
                                                    options.digits.value_or(api::default_digits)));
  };
  const Rational x_scale = y_over_x > 1 ? chain / y_over_x : chain;
  result.jx = value(x_scale);
  result.jy = y_over_x == 1 ? result.jx : value(x_scale * y_over_x);
  check_magnitude(result.jx, "jx");
  check_magnitude(result.jy, "jy");
  if (method == Method::bulk && equation) {
    api::note_exact_plane(result.basis);
    result.jx.uncertainty = result.jy.uncertainty = 0;
  }
  return result;
}

}  // namespace isingtc
