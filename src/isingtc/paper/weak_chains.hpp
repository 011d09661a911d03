// Tangled from paper.org, "Appendix D. The quasi-one-dimensional limit".
// Edit it there. Checksum 03a237755bfc.

#pragma once

#include <utility>

#include "isingtc/numeric/root.hpp"
#include "isingtc/paper/scaling.hpp"

namespace isingtc::paper {

inline double log_of_largest_kappa_3(const Couplings<double>& k) {
  const int wide = k.y == 0 ? 3 : 9;
  const double log_four_theta = -2 * k.z + log(4 + wide / (k.y == 0 ? k.x : k.y));
  return log(16) - 2 * k.z + (wide - 1) * log_four_theta;
}

inline double log_of_least_kappa_2(const Couplings<double>& k) {
  const int narrow = k.y == 0 ? 2 : 4;
  return log(k.x + k.y) + narrow * (log(tanh(exp(-2 * k.z) / (k.x + k.y))) - 4);
}

/// The temperatures at which those two conditions set in, for Jz = 1 and Jx <= 1e-3. The search
/// covers Jy = 0 and Jy >= Jx/4; it throws if an end lies outside its bracket.
inline std::pair<double, double> weak_chain_window(const Couplings<double>& j) {
  const auto hot = [&](double kt) { return -2 / kt - log(27 * (j.x + j.y) / kt); };
  const auto cold = [&](double kt) {
    return log(1.5) + log_of_largest_kappa_3(j / kt) - log_of_least_kappa_2(j / kt);
  };
  const double hottest = numeric::root_between(hot, 0.004, 2.0, 1e-14);
  return {numeric::root_between(cold, hottest / 10 + 0.003, hottest, 1e-14), hottest};
}

}  // namespace isingtc::paper
