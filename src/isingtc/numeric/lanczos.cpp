#include "isingtc/numeric/lanczos.hpp"

#include <Eigen/Eigenvalues>

namespace isingtc::numeric {

RitzValue top_ritz_value(const std::vector<double>& diagonal,
                         const std::vector<double>& off_diagonal) {
  const auto n = static_cast<Eigen::Index>(diagonal.size());
  if (n <= 1) return {diagonal.at(0), off_diagonal.at(0), 0, {1}};
  // The shift keeps the digits of an operator close to a multiple of the identity; the scale is
  // for Eigen, whose test for a negligible entry expects entries near 1.
  const double shift = diagonal[0];
  const double scale = off_diagonal[0] > 0 ? off_diagonal[0] : 1;
  Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver;
  solver.computeFromTridiagonal((Eigen::VectorXd::Map(diagonal.data(), n).array() - shift) / scale,
                                Eigen::VectorXd::Map(off_diagonal.data(), n - 1) / scale);
  const auto& values = solver.eigenvalues();
  const auto top = solver.eigenvectors().col(n - 1);
  return {shift + scale * values(n - 1),
          off_diagonal.back() * std::abs(top(n - 1)),
          scale * (values(n - 1) - values(n - 2)),
          {top.begin(), top.end()}};
}

}  // namespace isingtc::numeric
