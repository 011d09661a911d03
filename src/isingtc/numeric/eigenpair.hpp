// The leading eigenpair in any floating-point type, and its enclosure in any type of interval.
// It needs no MPFR, so the browser shares it.
// Eigen does the arithmetic only for double. Its expressions take long to compile for each of the
// other types, and gain nothing there over plain loops.

#pragma once

#include <Eigen/Eigenvalues>

#include "isingtc/numeric/eigenvalue.hpp"

namespace isingtc::numeric::eigenpair {

using Index = Eigen::Index;
using Solver = Eigen::SelfAdjointEigenSolver<Matrix<double>>;

template <class To, class From, class Function>
Matrix<To> mapped(const Matrix<From>& matrix, const Function& function) {
  Matrix<To> result(matrix.rows(), matrix.cols());
  for (Index i = 0; i < matrix.size(); ++i) result.data()[i] = function(matrix.data()[i]);
  return result;
}

template <class Real>
Real dot(const Real* a, const Real* b, Index size) {
  Real sum = 0;
  for (Index i = 0; i < size; ++i) sum += a[i] * b[i];
  return sum;
}

/// The product of the transpose of `a` with `b`.
template <class Real>
Matrix<Real> inner(const Matrix<Real>& a, const Matrix<Real>& b) {
  Matrix<Real> product(a.cols(), b.cols());
  for (Index i = 0; i < a.cols(); ++i) {
    for (Index j = 0; j < b.cols(); ++j) product(i, j) = dot(&a(0, i), &b(0, j), a.rows());
  }
  return product;
}

template <class Real>
Matrix<Real> subtracted_from(const Real& mu, const Matrix<Real>& matrix) {
  auto result = mapped<Real>(matrix, [](const Real& entry) { return -entry; });
  for (Index i = 0; i < matrix.rows(); ++i) result(i, i) += mu;
  return result;
}

template <class Real>
Real largest_magnitude(const Matrix<Real>& matrix) {
  Real largest = 0;
  for (Index i = 0; i < matrix.size(); ++i) largest = std::max(largest, abs(matrix.data()[i]));
  return largest;
}

/// Gaussian elimination on the lower triangle of a symmetric matrix, from the last row up. The
/// pivots are left on the diagonal. It stops, returning false, at one that is not `usable`.
template <class Real, class Usable>
bool eliminate(Matrix<Real>& rest, const Usable& usable) {
  for (Index pivot = rest.rows() - 1; pivot >= 0; --pivot) {
    if (!usable(rest(pivot, pivot))) return false;
    for (Index i = 0; i < pivot; ++i) {
      const Real factor = rest(pivot, i) / rest(pivot, pivot);
      for (Index j = 0; j <= i; ++j) rest(i, j) -= factor * rest(pivot, j);
    }
  }
  return true;
}

/// Solves for `x` in place, with what `eliminate` left.
template <class Real>
void substitute(const Matrix<Real>& rest, Matrix<Real>& x) {
  for (Index pivot = rest.rows() - 1; pivot >= 0; --pivot) {
    const Real factor = x(pivot, 0) / rest(pivot, pivot);
    for (Index i = 0; i < pivot; ++i) x(i, 0) -= factor * rest(pivot, i);
  }
  for (Index pivot = 0; pivot < rest.rows(); ++pivot) {
    for (Index i = 0; i < pivot; ++i) x(pivot, 0) -= rest(pivot, i) * x(i, 0);
    x(pivot, 0) /= rest(pivot, pivot);
  }
}

/// A double's worth of the leading eigenvector. Taking out the common diagonal first keeps the gaps
/// of a matrix that differs from the identity by 1e-100. If a double still cannot see the gap,
/// squaring widens it.
template <class Real>
Matrix<double> rough_eigenvector(Matrix<Real> matrix) {
  const Index n = matrix.rows();
  for (int squarings = 0;; ++squarings) {
    const Matrix<Real> shifted = subtracted_from(matrix(0, 0), matrix);
    const Real scale = largest_magnitude(shifted);
    if (!(scale > 0)) return Matrix<double>::Identity(n, 1);
    const Solver solver(
        mapped<double>(shifted, [&](const Real& a) { return -static_cast<double>(a / scale); }));
    const double gap = solver.eigenvalues()(n - 1) - solver.eigenvalues()(n - 2);
    if (gap > 1e-8 || squarings > std::numeric_limits<Real>::digits) {
      return solver.eigenvectors().rightCols(1);
    }
    const Real size = largest_magnitude(matrix);
    matrix = mapped<Real>(matrix, [&](const Real& a) { return a / size; });
    matrix = inner(matrix, matrix);
  }
}

template <class Real>
struct Eigenpair {
  Real value;
  Matrix<Real> vector;
};

/// Rayleigh quotient iteration, which triples the digits at each step. The eigenvalue's error is
/// about residual^2 / gap, and the gap is about the spread of the matrix round its diagonal.
template <class Real>
Eigenpair<Real> leading_eigenpair(const Matrix<Real>& matrix) {
  auto vector = mapped<Real>(rough_eigenvector(matrix), [](double a) { return Real(a); });
  for (int step = 0;; ++step) {
    const Real norm = sqrt(inner(vector, vector)(0, 0));
    vector = mapped<Real>(vector, [&](const Real& a) { return a / norm; });
    Matrix<Real> residual = inner(matrix, vector);
    const Real value = inner(vector, residual)(0, 0);
    for (Index i = 0; i < vector.rows(); ++i) residual(i, 0) -= value * vector(i, 0);
    Matrix<Real> shifted = subtracted_from(value, matrix);
    const Real allowed = std::numeric_limits<Real>::epsilon() * value * largest_magnitude(shifted);
    if (inner(residual, residual)(0, 0) <= allowed || step == 12) return {value, vector};
    const bool is_exact = !eliminate(shifted, [](const Real& pivot) { return pivot != 0; });
    if (is_exact) return {value, vector};
    substitute(shifted, vector);
  }
}

/// Proves what floating point proposes. The upper bound starts a relative `margin` above it.
template <class Bound, class Real>
Bound enclose(const Matrix<Bound>& matrix, const Eigenpair<Real>& guess, Real margin, int growth) {
  const auto vector = mapped<Bound>(guess.vector, [](const Real& a) { return Bound(a); });
  const Bound below = inner(vector, inner(matrix, vector))(0, 0) / inner(vector, vector)(0, 0);
  for (; margin < 1; margin *= growth) {
    const Bound above(Real(guess.value * (1 + margin)));
    Matrix<Bound> rest = subtracted_from(above, matrix);
    if (eliminate(rest, [](const Bound& pivot) { return pivot.is_positive(); })) {
      return hull(below, above);
    }
  }
  return sqrt(Bound(-1));  // not a number: it proves nothing, and the precision rises
}

}  // namespace isingtc::numeric::eigenpair
