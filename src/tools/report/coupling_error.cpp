// The error of a method in the coupling that it infers from the true Tc.

#include <cmath>

#include "isingtc/bulk/surface.hpp"
#include "isingtc/paper/solve.hpp"
#include "tools/report/files.hpp"

namespace isingtc::tools {

double percent_too_low(paper::Equation equation, double jx, double ratio) {
  const double tc = bulk::Surface::committed().temperature({jx, jx * ratio, 1}).value;
  const paper::CouplingPath chains{{0, 0, 1}, {1, ratio, 0}, 1};
  const auto inferred = paper::proven_coupling(equation, chains, tc, 1, 9);
  return 100 * (1 - numeric::to_double(inferred.approximate) / jx);
}

void add_coupling_facts(Facts& facts) {
  using paper::Equation;
  constexpr double weak = 1e-4;
  facts.add("too-low:isotropic", percent_too_low(Equation::scaling, 1, 1));
  facts.add("too-low:lca", percent_too_low(Equation::linear_chain, weak, 1));
  facts.add("too-low:elca", percent_too_low(Equation::extended_linear_chain, weak, 1));
  for (const double ratio : {0.0, 0.018, 0.25, 1.0}) {
    facts.add(fmt::format("too-low:{}", ratio), percent_too_low(Equation::scaling, weak, ratio));
  }

  constexpr double vanishing = 1e-8;
  const auto root = paper::proven_temperature(Equation::scaling, {vanishing, vanishing, 1}, 12);
  const double tc = numeric::to_double(root.approximate);
  facts.add("critical-ratio", std::exp(-2 / tc) * tc / vanishing);
}

}  // namespace isingtc::tools
