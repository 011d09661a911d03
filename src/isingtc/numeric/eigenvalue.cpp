#include "isingtc/numeric/eigenvalue.hpp"

#include "isingtc/numeric/eigenpair.hpp"

namespace isingtc::numeric {

using eigenpair::Eigenpair, eigenpair::enclose, eigenpair::leading_eigenpair, eigenpair::mapped,
    eigenpair::Solver;

Eigen::VectorXd spectrum(const Matrix<double>& matrix) {
  return Solver(matrix, Eigen::EigenvaluesOnly).eigenvalues().reverse();
}

double largest_eigenvalue(const Matrix<double>& matrix) {
  return spectrum(matrix)(0);
}

DoubleInterval largest_eigenvalue(const Matrix<DoubleInterval>& matrix) {
  const Solver solver(mapped<double>(matrix, [](DoubleInterval a) { return a.midpoint(); }));
  const Eigenpair<double> guess{solver.eigenvalues()(matrix.rows() - 1),
                                solver.eigenvectors().rightCols(1)};
  return enclose(matrix, guess, 2e-13, 10);
}

template <unsigned Precision>
Float<Precision> largest_eigenvalue(const Matrix<Float<Precision>>& matrix) {
  return leading_eigenpair(matrix).value;
}

template <unsigned Precision>
Interval<Precision> largest_eigenvalue(const Matrix<Interval<Precision>>& matrix) {
  using Real = Float<Precision>;
  const auto middle = mapped<Real>(matrix, [](const auto& a) { return a.midpoint(); });
  return enclose(matrix, leading_eigenpair(middle), std::numeric_limits<Real>::epsilon() * 100'000,
                 10'000);
}

template Float<low_precision> largest_eigenvalue(const Matrix<Float<low_precision>>&);
template Float<middle_precision> largest_eigenvalue(const Matrix<Float<middle_precision>>&);
template Float<high_precision> largest_eigenvalue(const Matrix<Float<high_precision>>&);
template Interval<low_precision> largest_eigenvalue(const Matrix<Interval<low_precision>>&);
template Interval<middle_precision> largest_eigenvalue(const Matrix<Interval<middle_precision>>&);
template Interval<high_precision> largest_eigenvalue(const Matrix<Interval<high_precision>>&);

}  // namespace isingtc::numeric
