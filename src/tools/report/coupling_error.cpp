// The error of a method in the coupling that it infers from the true Tc.

#include <cmath>

#include "isingtc/bulk/surface.hpp"
#include "isingtc/paper/certify.hpp"
#include "tools/report/files.hpp"

namespace isingtc::tools {

double percent_too_low(paper::Equation equation, double jx, double ratio) {
  const double tc = bulk::Surface::committed().temperature({jx, jx * ratio, 1}).value;
  const paper::CouplingPath chains{{0, 0, 1}, {1, ratio, 0}, 1};
  const auto inferred = paper::proven_coupling(equation, chains, tc, 1, 9);
  return 100 * (1 - numeric::to_double(inferred.approximate) / jx);
}

double percent_too_low_between_planes(double jy) {
  const double tc = bulk::Surface::committed().temperature({1, jy, 1}).value;
  const paper::CouplingPath planes{{1, 0, 1}, {0, 1, 0}, 1};
  const auto inferred = paper::proven_coupling(paper::Equation::scaling, planes, tc, 1, 9);
  return 100 * (1 - numeric::to_double(inferred.approximate) / jy);
}

double least_inferred_planes() {
  const double uncoupled = paper::checked_temperature({1, 0, 1});
  return bulk::Surface::committed().weakest_coupling(uncoupled, 1).value;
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
  for (const double jy : {0.5, 0.1, 0.01}) {
    facts.add(fmt::format("too-low:planes:{}", jy), percent_too_low_between_planes(jy));
  }
  facts.add("least-inferred-planes", least_inferred_planes());

  constexpr double vanishing = 1e-8;
  const auto root = paper::proven_temperature(Equation::scaling, {vanishing, vanishing, 1}, 12);
  const double tc = numeric::to_double(root.approximate);
  facts.add("critical-ratio", std::exp(-2 / tc) * tc / vanishing);
}

}  // namespace isingtc::tools
