// Tangled from paper.org, "Solving, with proof".
// Edit it there. Checksum 6070c7a4e9a9.

#pragma once

#include <string>
#include <vector>

#include "isingtc/numeric/couplings.hpp"

namespace isingtc::paper {

enum class Equation {
  scaling,
  onsager,
  improved_mean_field,
  linear_chain,
  extended_linear_chain,
  asymptotic,
  chain_and_bar
};

/// Two temperatures with the root between them, for Jz = 1.
struct Bracket {
  double low, high;
};
inline constexpr int widenings = 6;

struct EquationRow {
  Equation equation;
  std::string name;               ///< of its function in an entry's script
  std::string label;              ///< of its row in Table 2
  std::vector<std::string> tags;  ///< its own number, and then those of the equations that it uses
  Bracket (*bracket)(const Couplings<double>& j);
  std::string signature{};  ///< of the function that the proofs by hand are about
  int digits_lost = 0;      ///< for each decade of anisotropy
  bool orders_lone_chains = false;
  bool is_guessed = false;  ///< from the printed numbers
  std::string origin{};     ///< if the paper does not give it
};

const std::vector<EquationRow>& equations();
const EquationRow& row_of(Equation equation);

/// kTc in double precision, for Jz = 1. For the scaling equation it is only a first guess, which
/// needs Jx >= 1e-4 and has four digits left there: publish `checked_temperature` instead.
double rough_temperature(Equation equation, const Couplings<double>& j);

}  // namespace isingtc::paper
