#pragma once

#include "isingtc/api/measured.hpp"
#include "isingtc/front_end.hpp"

namespace isingtc::api {

using Point = std::array<numeric::Rational, 3>;

/// One of the three problems.
struct Model {
  Unknown unknown;
  /// The results for exact arguments. Throws InvalidInput outside its domain.
  std::vector<Value> (*solve)(const Point&, const Options&, Basis&);
};

/// Solves `model`, and carries the inputs' errors through it. They are independent unless they are
/// tied. Each input is moved by its error both ways, since a slope would mislead where Tc rises as
/// Jy^(4/7) from zero.
std::vector<Value> solve_with_errors(const Model& model, const Inputs& inputs,
                                     const Options& options, Basis& basis);

/// The answer in doubles, where the arguments allow one and its decimals need no proof.
std::optional<QuickAnswer> quick_answer(Unknown unknown, const Arguments& arguments,
                                        const Options& options, Basis& basis);

}  // namespace isingtc::api
