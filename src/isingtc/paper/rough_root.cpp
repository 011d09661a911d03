// Tangled from paper.org, "Solving, with proof".
// Edit it there. Checksum 18bd76032bdc.

#include "isingtc/numeric/root.hpp"
#include "isingtc/paper/mismatch.hpp"

namespace isingtc::paper {

// Every kTc/Jz lies between these, and exp(2/coldest) is still a double.
constexpr double coldest = 0.008;
constexpr double hottest = 8;

std::pair<double, double> bracket(Equation equation, const Couplings<double>& j) {
  if (equation != Equation::scaling) return {coldest, hottest};
  return {rough_temperature(Equation::onsager, {j.x / 2, 0, 1}),
          rough_temperature(Equation::linear_chain, j)};
}

double rough_temperature(Equation equation, const Couplings<double>& j) {
  const auto [low, high] = bracket(equation, j);
  const auto f = [&](double t) { return mismatch(equation, j / t); };
  return numeric::root_between(f, low, high, 1e-14);
}

}  // namespace isingtc::paper
