#include "isingtc/numeric/eigenpair.hpp"

namespace isingtc::numeric {

double largest_eigenvalue(const Matrix<double>& matrix) {
  return eigenpair::Solver(matrix, Eigen::EigenvaluesOnly).eigenvalues().maxCoeff();
}

Precise largest_eigenvalue(const Matrix<Precise>& matrix) {
  return eigenpair::leading_eigenpair(matrix).value;
}

}  // namespace isingtc::numeric
