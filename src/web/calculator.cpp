// The page's calculator. The surface, the intervals and the rounding are the command's own code.

#include <cmath>

#include <fmt/format.h>

#include "isingtc/api/coupling_interval.hpp"
#include "isingtc/api/error_text.hpp"
#include "isingtc/api/surface_solver.hpp"
#include "isingtc/api/unit_factors.hpp"
#include "isingtc/numeric/estimate.hpp"
#include "web/shared_text.hpp"

namespace isingtc::web {
namespace {

using api::Errors, api::Pair, api::Triple;

constexpr const char* beyond_the_page =
    "These numbers lie beyond this page's range, or out of reach of any coupling. The isingtc "
    "command goes further, and says which.";

struct Question {
  Unknown unknown;
  api::Measurements inputs;  ///< in the order of the library's function
  double kelvin;             ///< the paper's J for a coupling of 1
  std::string unit;          ///< with its space, or empty

  [[nodiscard]] std::optional<QuickAnswer> solved(Unknown wanted, const Triple& given) const {
    return api::solve_on_surface(wanted, given, kelvin);
  }

  [[nodiscard]] bool is_coupling(std::size_t input) const {
    return unknown == Unknown::tc || input == 1 ||
           (unknown == Unknown::between_planes && input == 2);
  }
};

/// Couplings with the same value and error are one measurement. Says whether there are any.
bool tie_twins(Question& question) {
  auto& [values, errors, sources] = question.inputs;
  bool has_twins = false;
  for (std::size_t second = 1; second < 3; ++second) {
    for (std::size_t first = 0; first < second; ++first) {
      const bool are_twins = question.is_coupling(first) && question.is_coupling(second) &&
                             values[first] == values[second] && errors[first] == errors[second];
      if (!are_twins || errors[first] == 0) continue;
      sources[second] = sources[first];
      has_twins = true;
    }
  }
  return has_twins;
}

std::string quantity(double value, const Errors& errors, const std::string& unit) {
  if (errors.below + errors.above == 0) return fmt::format("{:.8g}{}", value, unit);
  const api::ErrorBar bar{value, errors.below, errors.above};
  return fmt::format("{} {}{}", api::rounded_value(bar), api::error_text(bar), unit);
}

std::string basis_of(const QuickAnswer& answer) {
  if (answer.is_exact_plane) return "\nThis is from Onsager's exact equation.";
  return answer.is_extrapolated ? "\nEstimated, and extrapolated beyond the simulated couplings."
                                : "\nEstimated from the surface.";
}

std::string temperature_report(const Question& question) {
  const char* const name = question.unit.empty() ? "kTc" : "Tc";
  const std::string unit = question.unit.empty() ? "" : " K";
  const auto tc_at = [&](const Triple& given) {
    if (std::count(given.begin(), given.end(), 0.0) >= 2) return 0.0;
    const auto answer = question.solved(Unknown::tc, given);
    if (!answer) throw InvalidInput(beyond_the_page);
    return answer->values[0];
  };
  const double tc = tc_at(question.inputs.values);
  const QuickAnswer answer =
      question.solved(Unknown::tc, question.inputs.values).value_or(QuickAnswer{});
  const Errors errors = api::with_own_error(api::propagate({tc_at, tc}, question.inputs),
                                            answer.uncertainties[0], tc);
  return fmt::format(
      "{} = {}{}", name, quantity(tc, errors, unit),
      tc == 0 ? "\nWith fewer than two couplings, nothing orders." : basis_of(answer));
}

std::string upper_limit_line(double limit, double end, const std::string& unit) {
  if (limit >= end) return "The data do not bound Jy within its range.\nBest value: ";
  return fmt::format("|Jy| < {}{}, with 95% probability\nBest value: ", numeric::rounded_up(limit),
                     unit);
}

std::string coupling_report(const Question& question) {
  // Below this the surface's quick solver gives nothing, which would pass for the end of the range.
  constexpr double least_tc_over_jz = 0.0101;
  const Triple& given = question.inputs.values;
  const bool is_planes = question.unknown == Unknown::between_planes;
  const double strongest = is_planes ? std::max(given[1], given[2]) : given[1];
  if (!(given[0] > least_tc_over_jz * strongest * question.kelvin)) return beyond_the_page;

  const api::Solver solve = [&](Unknown wanted, const Triple& moved) -> std::optional<Pair> {
    const auto answer = question.solved(wanted, moved);
    return answer ? std::optional(answer->values) : std::nullopt;
  };
  const auto interval = api::coupling_interval({question.unknown, question.inputs, solve},
                                               solve(question.unknown, given));
  if (!interval) return beyond_the_page;
  const QuickAnswer answer = question.solved(question.unknown, given).value_or(QuickAnswer{});
  const std::size_t sought = is_planes ? 1 : 0;
  const double value = interval->values[sought];
  const Errors errors = api::with_own_error(interval->errors[sought], answer.uncertainties[sought],
                                            value, interval->end);
  std::string text;
  if (const auto limit = interval->upper_limit) {
    text = upper_limit_line(*limit, interval->end, question.unit);
  }
  text += fmt::format("|{}| = {}{}", is_planes ? "Jy" : "Jx",
                      quantity(value, errors, question.unit), basis_of(answer));
  if (is_planes || given[2] != 1) return text;
  const auto plane = solve(question.unknown, {given[0], given[1], 0});
  if (!plane) return text;
  return text + fmt::format("\nThis takes Jy = Jx; with Jy = 0, Jx would be {:.3g}{}.", (*plane)[0],
                            question.unit);
}

}  // namespace

extern "C" {

/// A unit and a convention are given by their places in the library's tables.
[[clang::export_name("kelvin")]] double kelvin(int unit, int convention, double spin) {
  return api::kelvin_in(api::unit_table.at(unit)) *
         api::bond_factor(api::convention_table.at(convention), spin);
}

/// Three magnitudes and their errors, for the `Unknown` of this number. The text has their unit.
[[clang::export_name("report")]] const char* report(int unknown, double a, double b, double c,
                                                    double a_error, double b_error, double c_error,
                                                    double kelvin, bool independent) {
  Question question{static_cast<Unknown>(unknown),
                    {{a, b, c}, {a_error, b_error, c_error}},
                    kelvin,
                    shared_text()};
  const bool has_twins = !independent && tie_twins(question);
  std::string text =
      question.unknown == Unknown::tc ? temperature_report(question) : coupling_report(question);
  if (has_twins) text += "\nCouplings with the same value and error count as one measurement.";
  return shared_text().assign(text).c_str();
}
}

}  // namespace isingtc::web
