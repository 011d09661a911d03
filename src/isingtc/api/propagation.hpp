// Joins the exact solvers to the propagation of errors, which works in doubles.

#pragma once

#include "isingtc/api/coupling_interval.hpp"
#include "isingtc/api/measured.hpp"

namespace isingtc::api {

using Point = std::array<numeric::Rational, 3>;

/// The range of Tc takes two more solutions to find, which only a refusal that is read deserves.
enum class Refusal { with_range, brief };

/// The three problems, for exact arguments. They throw InvalidInput outside their domains.
Value solve_temperature(const Point& given, const Options& options, Basis& basis);
std::array<Value, 2> solve_coupling(Unknown unknown, const Point& given, const Options& options,
                                    Basis& basis, Refusal refusal = Refusal::with_range);

Point values_of(const Inputs& inputs);

/// Their magnitudes.
Measurements measurements_of(const Inputs& inputs);

/// For a value that will be rounded to its error, and should hold at least the default digits.
Options before_rounding(Options options);

/// The inputs' share of the errors of `tc`. Throws InvalidInput if they reach past the method.
Errors temperature_errors(const Inputs& inputs, const Options& options, double tc);

CouplingProblem coupling_problem(Unknown unknown, const Inputs& inputs, const Options& options);

/// The answer in doubles, where the arguments allow one and its decimals need no proof.
std::optional<QuickAnswer> quick_answer(Unknown unknown, const Arguments& arguments,
                                        const Options& options, Basis& basis);

/// Nothing where the method refuses.
Solver solver_in_doubles(const Options& options);

}  // namespace isingtc::api
