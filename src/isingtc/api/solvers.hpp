#pragma once

#include "isingtc/api/question.hpp"
#include "isingtc/isingtc.hpp"
#include "isingtc/paper/solve.hpp"

namespace isingtc::api {

/// The unknown times a scale. Digits can be proven only once the scale is known.
using Answer = std::function<Value(const Rational& scale)>;

/// Tc for the paper's couplings, with 0 <= y <= x <= z and x > 0. Solvers amend `basis` where a
/// result is better, or less tested, than their usual one.
using Forward = Value(const Couplings<Rational>& j, const Options& options, Basis& basis);

/// For a Tc within the method's reach. The answer refers to the arguments.
using Inverse = Answer(const Question& question, const Options& options, Basis& basis);

Forward surface_temperature, bars_temperature, measured_temperature, mean_field_temperature;
Inverse surface_coupling, bars_coupling, mean_field_coupling;

Value equation_temperature(paper::Equation equation, const Couplings<Rational>& j,
                           std::optional<int> digits);
Answer equation_coupling(paper::Equation equation, const Question& question,
                         std::optional<int> digits);

template <paper::Equation equation>
Value temperature_by(const Couplings<Rational>& j, const Options& options, Basis&) {
  return equation_temperature(equation, j, options.digits);
}

template <paper::Equation equation>
Answer coupling_by(const Question& question, const Options& options, Basis&) {
  return equation_coupling(equation, question, options.digits);
}

}  // namespace isingtc::api
