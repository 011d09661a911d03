#pragma once

#include "isingtc/api/measured.hpp"

namespace isingtc::api {

/// Every problem here has three arguments.
using Inputs = std::array<Measured, 3>;
using Point = std::array<numeric::Rational, 3>;

/// The results for exact arguments. Throws InvalidInput outside its domain.
using Model = std::function<std::vector<Value>(const Point&, const Options&, Basis&)>;

/// Evaluates `model`, and carries the inputs' errors through it as independent. Each input is moved
/// by its error both ways, since a slope would mislead where Tc rises as Jy^(4/7) from zero.
std::vector<Value> solve_with_errors(const Model& model, const Inputs& inputs,
                                     const Options& options, Basis& basis);

}  // namespace isingtc::api
