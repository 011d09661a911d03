#pragma once

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace isingtc::numeric {

/// The top of the spectrum of a Lanczos matrix.
struct RitzValue {
  double value;
  double residual;  ///< |A x - value x| for its unit vector x; an eigenvalue lies that close
  double gap;       ///< down to the next Ritz value; zero if there is none
  std::vector<double> vector;  ///< x, in the Lanczos basis
};

/// `off_diagonal` ends with the norm of the next Lanczos vector, so both have the same length.
RitzValue top_ritz_value(const std::vector<double>& diagonal,
                         const std::vector<double>& off_diagonal);

/// sum += factor v
inline void add_multiple(std::vector<double>& sum, double factor, const std::vector<double>& v) {
  for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += factor * v[i];
}

struct Convergence {
  double tolerance;  ///< relative, in the eigenvalue
  bool isolated;     ///< the eigenvalue has no close neighbour, so the residual counts squared
};

/// A vector, and what one product with it shows. Nothing here rests on the Lanczos recurrence,
/// whose rounding errors grow with its length.
struct RitzPair {
  std::vector<double> vector;
  double value = 0;     ///< its Rayleigh quotient
  double residual = 0;  ///< |A x - value x| for unit x
  double gap = 0;       ///< the least gap that Lanczos has seen below the value; zero if none

  /// How far the top eigenvalue may lie from `value`, given the true residual. Some eigenvalue lies
  /// within that; twice it reaches the top one if that has a quarter of the vector's weight.
  [[nodiscard]] double error_from(double true_residual, bool isolated) const {
    // Ritz values overstate the gap, so only a tenth of it is believed.
    const double believed_gap = isolated ? gap / 10 : 0;
    return true_residual < believed_gap ? true_residual * true_residual / believed_gap
                                        : 2 * true_residual;
  }
};

/// Improves `pair` towards the largest eigenvalue of a self-adjoint operator, until it meets `goal`
/// or gets no better. The operator has `dot(u, v)`, and `apply(v, w)`, which sets w = A v with an
/// error in proportion to `magnitude`, or to the eigenvalue if that is larger.
template <class Operator>
void refine_by_lanczos(Operator& op, RitzPair& pair, const Convergence& goal, double magnitude) {
  constexpr std::size_t most_vectors = 64;
  const std::size_t n = pair.vector.size();
  const auto is_good = [&](double residual, double margin) {
    const double noise = 0x1p-50 * std::max(magnitude, pair.value);
    return margin * residual <= noise ||
           margin * pair.error_from(residual, goal.isolated) <= goal.tolerance * pair.value;
  };
  for (double earlier_residual = HUGE_VAL;; earlier_residual = pair.residual) {
    std::vector<std::vector<double>> basis;
    std::vector<double> diagonal, off_diagonal;
    std::vector<double> next = std::move(pair.vector);
    double norm = std::sqrt(op.dot(next, next));
    RitzValue top{};
    do {
      for (double& entry : next) entry *= 1 / norm;
      const std::vector<double>& v =
          basis.emplace_back(std::exchange(next, std::vector<double>(n)));
      op.apply(v, next);
      if (basis.size() > 1) add_multiple(next, -norm, basis[basis.size() - 2]);
      diagonal.push_back(op.dot(v, next));
      add_multiple(next, -diagonal.back(), v);
      off_diagonal.push_back(norm = std::sqrt(op.dot(next, next)));
      top = top_ritz_value(diagonal, off_diagonal);
      pair.value = top.value;
      if (basis.size() > 1) {
        pair.gap = pair.gap > 0 ? std::min(pair.gap, top.gap) : top.gap;
        continue;
      }
      pair.residual = norm;
      if (is_good(norm, 1) || !(norm < earlier_residual / 2)) {
        pair.vector = std::move(basis.front());
        return;
      }
    } while (!is_good(top.residual, 2) && basis.size() < most_vectors);
    pair.vector.assign(n, 0);
    for (std::size_t i = basis.size(); i-- > 0;) add_multiple(pair.vector, top.vector[i], basis[i]);
  }
}

}  // namespace isingtc::numeric
