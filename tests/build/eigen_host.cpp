// A host with its own Eigen. Built for a wider vector unit, its matrices are allocated differently,
// and a function shared with the library would free them wrongly.

#include <iostream>

#include <Eigen/Eigenvalues>
#include <isingtc/isingtc.hpp>

int main() try {
  Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver;
  solver.computeFromTridiagonal(Eigen::VectorXd::Constant(2, 2), Eigen::VectorXd::Ones(1));
  isingtc::bar(4, 0.2, 0.1, 0.3);
  const auto result = isingtc::critical_temperature(0.5, 0.125, 1, {isingtc::Method::paper});
  std::cout << result.tc.decimal << ' ' << solver.eigenvalues()(1) << '\n';
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
