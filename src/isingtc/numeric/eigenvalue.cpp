#include "isingtc/numeric/eigenvalue.hpp"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

namespace isingtc::numeric {
namespace {

using Index = Eigen::Index;
template <class Real>
using Vector = Eigen::Matrix<Real, Eigen::Dynamic, 1>;

/// A double's worth of the leading eigenvector. Taking out the common diagonal first keeps the gaps
/// of a matrix that differs from the identity by 1e-100. If a double still cannot see the gap,
/// squaring widens it.
template <class Real>
Vector<Real> rough_eigenvector(Matrix<Real> matrix) {
  const Index n = matrix.rows();
  for (int squarings = 0;; ++squarings) {
    Matrix<Real> shifted = matrix;
    shifted.diagonal().array() -= matrix(0, 0);
    const Real scale = shifted.cwiseAbs().maxCoeff();
    if (!(scale > 0)) return Vector<Real>::Unit(n, 0);
    const Matrix<double> rough =
        shifted.unaryExpr([&](const Real& entry) { return static_cast<double>(entry / scale); });
    const Eigen::SelfAdjointEigenSolver<Matrix<double>> solver(rough);
    const double gap = solver.eigenvalues()(n - 1) - solver.eigenvalues()(n - 2);
    if (gap > 1e-8 || squarings > std::numeric_limits<Real>::digits) {
      return solver.eigenvectors().col(n - 1).template cast<Real>();
    }
    matrix /= Real(matrix.trace());
    matrix = matrix.lazyProduct(matrix).eval();
  }
}

template <class Real>
struct Eigenpair {
  Real value;
  Vector<Real> vector;
};

/// Rayleigh quotient iteration, which triples the digits at each step. The eigenvalue's error is
/// about residual^2 / gap, and the gap is about the spread of the matrix round its diagonal.
template <class Real>
Eigenpair<Real> leading_eigenpair(const Matrix<Real>& matrix) {
  Vector<Real> vector = rough_eigenvector(matrix);
  for (int step = 0;; ++step) {
    vector.normalize();
    const Vector<Real> image = matrix.lazyProduct(vector);
    const Real value = vector.dot(image);
    Matrix<Real> shifted = matrix;
    shifted.diagonal().array() -= value;
    const Real spread = shifted.cwiseAbs().maxCoeff();
    const Real error = (image - value * vector).squaredNorm();
    if (error <= std::numeric_limits<Real>::epsilon() * value * spread || step == 12) {
      return {value, vector};
    }
    const auto factors = shifted.ldlt();
    if (factors.vectorD().cwiseAbs().minCoeff() == 0)
      return {value, vector};  // an exact eigenvalue
    vector = factors.solve(vector);
  }
}

/// True only if mu - A is proven positive definite: every pivot of its factorisation is positive.
template <class Bound>
bool lies_above_spectrum(const Bound& mu, const Matrix<Bound>& matrix) {
  const Index n = matrix.rows();
  Matrix<Bound> rest(n, n);
  for (Index i = 0; i < n; ++i) {
    for (Index j = 0; j <= i; ++j) rest(i, j) = i == j ? mu - matrix(i, j) : -matrix(i, j);
  }
  for (Index pivot = n - 1; pivot >= 0; --pivot) {
    if (!rest(pivot, pivot).is_positive()) return false;
    for (Index i = 0; i < pivot; ++i) {
      const Bound factor = rest(pivot, i) / rest(pivot, pivot);
      for (Index j = 0; j <= i; ++j) rest(i, j) -= factor * rest(pivot, j);
    }
  }
  return true;
}

template <class Bound>
Bound rayleigh_quotient(const Matrix<Bound>& matrix, const Vector<Bound>& vector) {
  Bound form = 0;
  Bound norm = 0;
  for (Index i = 0; i < vector.size(); ++i) {
    Bound image = 0;
    for (Index j = 0; j < vector.size(); ++j) image += matrix(i, j) * vector(j);
    form += vector(i) * image;
    norm += vector(i) * vector(i);
  }
  return form / norm;
}

}  // namespace

Eigen::VectorXd spectrum(const Matrix<double>& matrix) {
  const Eigen::SelfAdjointEigenSolver<Matrix<double>> solver(matrix, Eigen::EigenvaluesOnly);
  return solver.eigenvalues().reverse();
}

double largest_eigenvalue(const Matrix<double>& matrix) {
  return spectrum(matrix)(0);
}

template <unsigned Precision>
Float<Precision> largest_eigenvalue(const Matrix<Float<Precision>>& matrix) {
  return leading_eigenpair(matrix).value;
}

template <unsigned Precision>
Interval<Precision> largest_eigenvalue(const Matrix<Interval<Precision>>& matrix) {
  using Real = Float<Precision>;
  using Bound = Interval<Precision>;
  const auto guess =
      leading_eigenpair<Real>(matrix.unaryExpr([](const Bound& a) { return a.midpoint(); }));
  const auto below = rayleigh_quotient<Bound>(
      matrix, guess.vector.unaryExpr([](const Real& a) { return Bound(a); }));
  for (Real margin = std::numeric_limits<Real>::epsilon() * 1e5; margin < 1; margin *= 1e4) {
    const Bound above(guess.value * (1 + margin));
    if (lies_above_spectrum(above, matrix)) return hull(below, above);
  }
  return Bound();  // not a number: it proves nothing, and the precision rises
}

template Float<low_precision> largest_eigenvalue(const Matrix<Float<low_precision>>&);
template Float<middle_precision> largest_eigenvalue(const Matrix<Float<middle_precision>>&);
template Float<high_precision> largest_eigenvalue(const Matrix<Float<high_precision>>&);
template Interval<low_precision> largest_eigenvalue(const Matrix<Interval<low_precision>>&);
template Interval<middle_precision> largest_eigenvalue(const Matrix<Interval<middle_precision>>&);
template Interval<high_precision> largest_eigenvalue(const Matrix<Interval<high_precision>>&);

}  // namespace isingtc::numeric
