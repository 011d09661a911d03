#pragma once

#include <cmath>
#include <vector>

#include "isingtc/error.hpp"

namespace isingtc::numeric {

/// The top of the spectrum of a Lanczos matrix.
struct RitzValue {
  double value;
  double residual;  ///< |A x - value x| for its unit vector x; an eigenvalue lies that close
  double gap;       ///< down to the next Ritz value; zero if there is none
};

/// `off_diagonal` ends with the norm of the next Lanczos vector, so both have the same length.
RitzValue top_ritz_value(const std::vector<double>& diagonal,
                         const std::vector<double>& off_diagonal);

struct Convergence {
  double tolerance;  ///< relative, in the eigenvalue
  bool isolated;     ///< the eigenvalue has no close neighbour, so the residual counts squared
};

struct EigenvalueEstimate {
  double value;
  double error;
  int steps;
};

/// The largest eigenvalue of a self-adjoint operator, with two vectors of storage. The operator has
/// `dot(u, v)`, and `apply(v, keep, w)`, which sets w = A v + keep w.
template <class Operator>
EigenvalueEstimate lanczos(Operator& op, std::vector<double> v, const Convergence& goal) {
  std::vector<double> w(v.size());
  std::vector<double> diagonal;
  std::vector<double> off_diagonal;
  double norm = std::sqrt(op.dot(v, v));
  for (int step = 1; step <= 400; ++step) {
    const double inverse_norm = 1 / norm;
    for (double& entry : v) entry *= inverse_norm;
    op.apply(v, -norm, w);
    const double alpha = op.dot(v, w);
    for (std::size_t i = 0; i < v.size(); ++i) w[i] -= alpha * v[i];
    norm = std::sqrt(op.dot(w, w));
    diagonal.push_back(alpha);
    off_diagonal.push_back(norm);

    const RitzValue top = top_ritz_value(diagonal, off_diagonal);
    // Early Ritz values overstate the gap, so only a tenth of it is believed.
    const double gap = goal.isolated ? top.gap / 10 : 0;
    const double error = top.residual < gap ? top.residual * top.residual / gap : top.residual;
    if (error <= goal.tolerance * std::abs(top.value)) return {top.value, error, step};
    v.swap(w);
  }
  throw ComputationFailed("the Lanczos iteration did not converge");
}

}  // namespace isingtc::numeric
