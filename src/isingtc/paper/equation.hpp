// Tangled from paper.org, "Solving, with proof".
// Edit it there. Checksum 744590a58993.

#pragma once

#include <utility>

#include "isingtc/numeric/couplings.hpp"

namespace isingtc::paper {

enum class Equation {
  scaling,
  onsager,
  improved_mean_field,
  linear_chain,
  extended_linear_chain,
  asymptotic
};

/// Two temperatures with the root between them, for Jz = 1.
std::pair<double, double> bracket(Equation equation, const Couplings<double>& j);

/// kTc in double precision, for Jz = 1. For the scaling equation it is only a first guess, which
/// needs Jx >= 1e-4 and has four digits left there: publish `checked_temperature` instead.
double rough_temperature(Equation equation, const Couplings<double>& j);

}  // namespace isingtc::paper
