#include "isingtc/numeric/lanczos.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include <Eigen/Eigenvalues>

namespace isingtc::numeric {
namespace {

using Coordinates = std::vector<double>;

/// Of the entries that both have; the others count as zero.
double overlap(const Coordinates& a, const Coordinates& b) {
  return std::inner_product(a.begin(), a.begin() + std::min(a.size(), b.size()), b.begin(), 0.0);
}

/// Gram-Schmidt, twice: makes `v` a unit vector at right angles to the unit vector `other`. False
/// if it lies along `other`.
bool orthogonalise(Coordinates& v, const Coordinates& other) {
  for (int pass = 0; pass < 2; ++pass) {
    const double along = overlap(v, other);
    for (std::size_t i = 0; i < v.size(); ++i) v[i] -= along * other[i];
    const double norm = std::sqrt(overlap(v, v));
    if (!(norm > 0)) return false;
    for (double& entry : v) entry /= norm;
  }
  return true;
}

/// The Lanczos matrix, and the stored vectors in its coordinates.
struct Projection {
  std::vector<double> diagonal, off_diagonal;
  std::vector<Coordinates> stored;

  void add_step(double alpha, double beta) {
    diagonal.push_back(alpha);
    off_diagonal.push_back(beta);
    stored.emplace_back(diagonal.size()).back() = 1;
  }

  /// (A - diagonal[0]) x, one entry longer. The shift keeps the digits of an operator close to a
  /// multiple of the identity.
  [[nodiscard]] Coordinates shifted_product(const Coordinates& x) const {
    Coordinates product(x.size() + 1);
    for (std::size_t i = 0; i < x.size(); ++i) {
      product[i] += (diagonal[i] - diagonal[0]) * x[i];
      product[i + 1] += off_diagonal[i] * x[i];
      if (i > 0) product[i - 1] += off_diagonal[i - 1] * x[i];
    }
    return product;
  }

  /// Rayleigh-Ritz: the weights of the stored vectors in the sum with the largest Rayleigh
  /// quotient.
  [[nodiscard]] Coordinates best_weights() const {
    const auto n = static_cast<Eigen::Index>(stored.size());
    Eigen::MatrixXd matrix(n, n);
    for (Eigen::Index j = 0; j < n; ++j) {
      const Coordinates product = shifted_product(stored[j]);
      for (Eigen::Index i = 0; i < n; ++i) matrix(i, j) = overlap(stored[i], product);
    }
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(matrix);
    const double* const top = &solver.eigenvectors()(0, n - 1);
    return {top, top + n};
  }

  [[nodiscard]] Coordinates sum(const Coordinates& weights) const {
    Coordinates x(diagonal.size());
    for (std::size_t k = 0; k < stored.size(); ++k) {
      for (std::size_t i = 0; i < stored[k].size(); ++i) x[i] += weights[k] * stored[k][i];
    }
    return x;
  }

  /// The two parts of a vector's residual: what the restarts have lost, and what further steps can
  /// mend.
  [[nodiscard]] std::pair<double, double> residual(const Coordinates& x) const {
    Coordinates rest = shifted_product(x);
    const double value = overlap(x, rest);
    const double ahead = std::abs(rest.back());
    rest.pop_back();
    for (std::size_t i = 0; i < x.size(); ++i) rest[i] -= value * x[i];
    return {std::sqrt(overlap(rest, rest)), ahead};
  }
};

}  // namespace

RitzValue top_ritz_value(const std::vector<double>& diagonal,
                         const std::vector<double>& off_diagonal) {
  const auto n = static_cast<Eigen::Index>(diagonal.size());
  if (n <= 1) return {diagonal.at(0), off_diagonal.at(0), 0};
  // The shift keeps the digits of an operator close to a multiple of the identity; the scale is
  // for Eigen, whose test for a negligible entry expects entries near 1.
  const double shift = diagonal[0];
  const double scale = off_diagonal[0] > 0 ? off_diagonal[0] : 1;
  Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver;
  solver.computeFromTridiagonal((Eigen::VectorXd::Map(diagonal.data(), n).array() - shift) / scale,
                                Eigen::VectorXd::Map(off_diagonal.data(), n - 1) / scale);
  const auto& values = solver.eigenvalues();
  return {shift + scale * values(n - 1),
          off_diagonal.back() * std::abs(solver.eigenvectors()(n - 1, n - 1)),
          scale * (values(n - 1) - values(n - 2))};
}

bool Lanczos::refine(SelfAdjointOperator& op, RitzPair& pair, const Convergence& goal,
                     double magnitude, const std::function<void(double)>& report) {
  constexpr std::size_t most_steps = 64;
  const auto error = [&](double residual) {
    return pair.error_from(residual, goal.isolated) / pair.value;
  };
  const auto is_good = [&](double residual, double margin) {
    // Much below this, rounding makes the Lanczos vectors lose their orthogonality.
    const double noise = 0x1p-48 * std::max(magnitude, pair.value);
    return margin * residual <= noise || margin * error(residual) <= goal.tolerance;
  };
  Projection projection;
  const auto step = [&](const LargeVector<double>& v, double keep) {
    op.apply(v, keep, next_);
    const double alpha = op.dot(v, next_);
    combine({&next_}, {{1, -alpha}}, {&next_, &v});
    projection.add_step(alpha, std::sqrt(op.dot(next_, next_)));
  };

  combine({&current_}, {{1 / std::sqrt(op.dot(pair.vector, pair.vector))}}, {&pair.vector});
  step(current_, 0);
  const double earlier_residual = pair.residual;
  pair.value = projection.diagonal[0];
  pair.residual = projection.off_diagonal[0];
  report(error(pair.residual));
  if (is_good(pair.residual, 1) || !(pair.residual < earlier_residual / 2)) return true;

  combine({&pair.vector}, {{1}}, {&current_});
  std::vector<const LargeVector<double>*> stored{&pair.vector, &current_};
  for (;; stored = {&pair.vector, &direction_, &current_}) {
    const double beta = projection.off_diagonal.back();
    combine({&next_}, {{1 / beta}}, {&next_});
    current_.swap(next_);
    step(current_, -beta);
    const RitzValue top = top_ritz_value(projection.diagonal, projection.off_diagonal);
    pair.value = top.value;
    pair.gap = pair.gap > 0 ? std::min(pair.gap, top.gap) : top.gap;

    const Coordinates best = projection.best_weights();
    const auto [lost, ahead] = projection.residual(projection.sum(best));
    const double residual = std::hypot(lost, ahead);
    report(error(residual));
    Coordinates direction(best.size());
    direction[0] = 1;
    if (is_good(residual, 2) || ahead < lost || projection.diagonal.size() == most_steps ||
        !orthogonalise(direction, best)) {
      combine({&pair.vector}, {best}, stored);
      return false;
    }
    combine({&pair.vector, &direction_}, {best, direction}, stored);
    projection.stored = {projection.sum(best), projection.sum(direction)};
  }
}

}  // namespace isingtc::numeric
