#include "isingtc/api/temperature.hpp"

#include <algorithm>
#include <limits>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/api/bar_scaling.hpp"
#include "isingtc/api/options.hpp"
#include "isingtc/bulk/surface.hpp"
#include "isingtc/paper/estimates.hpp"

namespace isingtc {
namespace api {
namespace {

using numeric::to_double;
using paper::Equation;

void check_domain(const Couplings<Rational>& j, Method method) {
  if (j.x < weakest_ratio() * j.z) {
    throw InvalidInput(
        "the anisotropy is past the limit: the middle coupling must be zero or at least 1e-100 of "
        "the strongest");
  }
  if (method == Method::onsager && j.y != 0) {
    throw InvalidInput("onsager solves the plane, so one of the couplings must be zero");
  }
  if (method == Method::asymptotic && j.x + j.y > asymptotic_limit() * j.z) {
    throw InvalidInput(
        "asymptotic is for weakly coupled chains: the two weaker couplings must add up to at most "
        "1/3 of the strongest");
  }
}

Approximation measure(const Couplings<double>& j, const Options& options, Basis& basis) {
  const auto m =
      bulk::measure_tc(j, {options.seed, options.precision, options.seconds, options.progress});
  basis.description += fmt::format(
      " with seed {} on boxes {}L x {} x {}L, L = {}; relative errors {:.1e} from statistics and "
      "{:.1e} from extrapolation",
      options.seed, m.unit.x, j.y == 0 ? "1" : "L", m.unit.z, fmt::join(m.sizes, ", "),
      m.statistical / m.tc, m.extrapolation / m.tc);
  return Approximation::statistical(m.tc, m.uncertainty());
}

/// kTc/Jz by one of the methods that work in double precision.
Approximation estimate(const Couplings<Rational>& exact, const Options& options, Basis& basis) {
  const double least = exact.y == 0 ? 0 : std::numeric_limits<double>::min();
  const Couplings<double> j{to_double(exact.x / exact.z),
                            std::max(to_double(exact.y / exact.z), least), 1};
  if (options.method == Method::monte_carlo) return measure(j, options, basis);
  if (options.method == Method::bars) {
    const auto paper_root = paper::proven_temperature(Equation::scaling, exact, 1).approximate;
    return solve_with_bars(
        options.sizes, [&](double t) { return j / t; }, to_double(paper_root / exact.z),
        options.digits);
  }
  note_if_extrapolated(j, basis);
  const auto tc = bulk::Surface::committed().temperature(j);
  return Approximation::statistical(tc.value, tc.uncertainty);
}

}  // namespace

std::optional<Equation> equation_of(Method method, bool is_plane) {
  if (method == Method::paper) return Equation::scaling;
  if (method == Method::imfa) return Equation::improved_mean_field;
  if (method == Method::lca) return Equation::linear_chain;
  if (method == Method::asymptotic) return Equation::asymptotic;
  if (method == Method::onsager || (method == Method::bulk && is_plane)) return Equation::onsager;
  return std::nullopt;
}

void note_uncoupled_chains(Basis& basis) {
  basis.status = "proven";
  basis.description = "uncoupled chains never order, so no method was needed";
}

void note_if_extrapolated(const Couplings<double>& j, Basis& basis) {
  if (bulk::is_extrapolated(j)) basis.description += ", extrapolated";
}

void note_exact_plane(Basis& basis) {
  basis.status = "proven";
  basis.description = "the infinite lattice: uncoupled planes, by Onsager's exact equation (14)";
}

Value ordered_temperature(const Couplings<Rational>& j, const Options& options, Basis& basis) {
  const Method method = options.method;
  Value tc;
  if (j.x == 0) {
    note_uncoupled_chains(basis);
  } else {
    check_domain(j, method);
    if (method == Method::mfa) return exact_value(paper::mean_field_temperature(j), options.digits);
    const auto equation = equation_of(method, j.y == 0);
    if (!equation) return estimated_value(estimate(j, options, basis), j.z, options.digits, basis);
    if (method == Method::bulk) note_exact_plane(basis);
    tc = proven_value(
        paper::proven_temperature(*equation, j, options.digits.value_or(default_digits)));
  }
  if (method == Method::bulk || method == Method::monte_carlo) tc.uncertainty = 0;
  return tc;
}

}  // namespace api

CriticalTemperature critical_temperature(const Number& jx, const Number& jy, const Number& jz,
                                         const Options& options) {
  check(options);
  struct Axis {
    const char* name;
    numeric::Rational strength;
  };
  const auto scale = api::to_paper_coupling(options);
  const auto axis = [&](const char* name, const Number& j) {
    return Axis{name, abs(numeric::parse_decimal(j.text(), name)) * scale};
  };
  // Weakest first. Ties keep this order, so that couplings already in order are not renamed.
  std::array axes{axis("jy", jy), axis("jx", jx), axis("jz", jz)};
  std::stable_sort(axes.begin(), axes.end(),
                   [](const Axis& a, const Axis& b) { return a.strength < b.strength; });

  CriticalTemperature result{
      {}, {axes[1].name, axes[0].name, axes[2].name}, api::basis_of(options)};
  result.tc = api::ordered_temperature({axes[1].strength, axes[0].strength, axes[2].strength},
                                       options, result.basis);
  return result;
}

Comparison compare(const Number& jx, const Number& jy, const Number& jz, const Options& options) {
  Options each = options;
  each.method = Method::bars;
  check(each);
  Comparison comparison;
  for (const Method method : {Method::bulk, Method::onsager, Method::bars, Method::paper,
                              Method::lca, Method::asymptotic, Method::imfa, Method::mfa}) {
    each.method = method;
    try {
      comparison.results.push_back(critical_temperature(jx, jy, jz, each));
    } catch (const InvalidInput& refusal) {
      if (method == Method::bulk) throw;  // it takes all valid couplings
      comparison.refusals.emplace_back(refusal.what());
    }
  }
  return comparison;
}

}  // namespace isingtc
