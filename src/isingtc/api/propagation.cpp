#include "isingtc/api/propagation.hpp"

#include <fmt/format.h>

#include "isingtc/api/assumptions.hpp"
#include "isingtc/api/methods.hpp"
#include "isingtc/api/surface_solver.hpp"
#include "isingtc/api/units.hpp"
#include "isingtc/api/value.hpp"

namespace isingtc::api {
namespace {

using numeric::to_double;

/// The quickest way to the method's numbers, or to those of its stand-in.
class Probe {
 public:
  explicit Probe(const Options& options)
      : options_(options), kelvin_(rounded_paper_coupling(options)) {
    options_.digits.reset();
    options_.checkpoint.clear();
    if (const auto stand_in = row_of(options.method).stand_in) stand_in(options_);
  }

  [[nodiscard]] bool is_method_of(const Options& options) const {
    return options_.method == options.method && options_.sizes == options.sizes;
  }

  /// Where there is no answer, this gives nothing or throws InvalidInput. Tc has only the latter.
  [[nodiscard]] std::optional<Pair> solve(Unknown unknown, const Triple& given) const {
    if (options_.method == Method::bulk) {
      if (const auto quick = solve_on_surface(unknown, given, kelvin_)) return quick->values;
      if (unknown != Unknown::tc && is_far_out_of_reach(unknown, given, kelvin_))
        return std::nullopt;
    }
    const Point exact{given[0], given[1], given[2]};
    Basis ignored;
    if (unknown == Unknown::tc) return Pair{solve_temperature(exact, options_, ignored).value, 0};
    const auto [jx, jy] = solve_coupling(unknown, exact, options_, ignored, Refusal::brief);
    return Pair{jx.value, jy.value};
  }

 private:
  Options options_;
  double kelvin_;
};

/// Only the surface answers in microseconds, and it stands in for a measurement.
bool method_is_slow(const Options& options) {
  return !is_statistical(options.method);
}

std::string_view first_changed(const Inputs& inputs, const Triple& central, const Triple& moved) {
  const auto changed = std::ranges::mismatch(central, moved).in1 - central.begin();
  return inputs.at(std::min<std::size_t>(changed, inputs.size() - 1)).name;
}

}  // namespace

Point values_of(const Inputs& inputs) {
  return {inputs[0].value, inputs[1].value, inputs[2].value};
}

Measurements measurements_of(const Inputs& inputs) {
  Measurements rounded{};
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    rounded.values[i] = std::abs(to_double(inputs[i].value));
    rounded.errors[i] = to_double(inputs[i].error);
    rounded.sources[i] = inputs[i].source;
  }
  return rounded;
}

Options before_rounding(Options options) {
  if (options.digits <= default_digits) options.digits.reset();
  return options;
}

Errors temperature_errors(const Inputs& inputs, const Options& options, double tc) {
  const Probe probe(options);
  const Measurements measurements = measurements_of(inputs);
  const auto tc_at = [&](const Triple& moved) {
    try {
      return probe.solve(Unknown::tc, moved).value_or(Pair{})[0];
    } catch (const InvalidInput& refusal) {
      throw InvalidInput(fmt::format("the error of {} cannot be carried through: {}",
                                     first_changed(inputs, measurements.values, moved),
                                     refusal.what()));
    }
  };
  const double central = probe.is_method_of(options) ? tc : tc_at(measurements.values);
  return propagate({.at = tc_at, .central = central, .is_slow = method_is_slow(options)},
                   measurements);
}

Solver solver_in_doubles(const Options& options) {
  return [probe = Probe(options)](Unknown unknown, const Triple& given) -> std::optional<Pair> {
    try {
      return probe.solve(unknown, given);
    } catch (const InvalidInput&) {
      return std::nullopt;
    }
  };
}

CouplingProblem coupling_problem(Unknown unknown, const Inputs& inputs, const Options& options) {
  const MethodRow& method = row_of(options.method);
  Measurements measurements = measurements_of(inputs);
  measurements.values[0] = to_double(inputs[0].value);
  return {unknown,
          measurements,
          solver_in_doubles(options),
          method.accuracy,
          method.domain.jz_over_largest_sum,
          method_is_slow(options)};
}

std::optional<QuickAnswer> quick_answer(Unknown unknown, const Arguments& arguments,
                                        const Options& options, Basis& basis) {
  const auto doubles = plain_doubles(arguments);
  const auto answer = doubles ? QuickSolver(unknown, options).solve(*doubles) : std::nullopt;
  if (!answer || answer->is_exact_plane) return std::nullopt;
  if (answer->is_extrapolated) note_extrapolated(basis);
  for (const Argument& argument : arguments) note_exact(argument.name, basis);
  return answer;
}

}  // namespace isingtc::api
