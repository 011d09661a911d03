#pragma once

#include <Eigen/Core>

#include "isingtc/numeric/double_interval.hpp"

namespace isingtc::numeric {

template <class Real>
using Matrix = Eigen::Matrix<Real, Eigen::Dynamic, Eigen::Dynamic>;

/// The largest eigenvalue of a symmetric positive definite matrix, to the working precision.
double largest_eigenvalue(const Matrix<double>& matrix);

template <unsigned Precision>
Float<Precision> largest_eigenvalue(const Matrix<Float<Precision>>& matrix);

/// A proven enclosure, for every symmetric matrix within the intervals. Any Rayleigh quotient lies
/// below the largest eigenvalue, and mu lies above it if mu - A has a Cholesky factorisation.
template <unsigned Precision>
Interval<Precision> largest_eigenvalue(const Matrix<Interval<Precision>>& matrix);
DoubleInterval largest_eigenvalue(const Matrix<DoubleInterval>& matrix);

/// The eigenvalues of a symmetric matrix, largest first.
Eigen::VectorXd spectrum(const Matrix<double>& matrix);

}  // namespace isingtc::numeric
