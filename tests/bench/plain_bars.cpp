// The isotropic root for sizes 4 and 5, on the plain operator, by Lanczos or by Spectra.

#include <iostream>

#include <Spectra/SymEigsSolver.h>
#include <fmt/format.h>

#include "isingtc/numeric/root.hpp"
#include "plain_bar.hpp"

namespace {

using isingtc::PlainBar;

struct SpectraOperator {
  using Scalar = double;
  const PlainBar& bar;

  [[nodiscard]] Eigen::Index rows() const { return static_cast<Eigen::Index>(bar.dimension()); }
  [[nodiscard]] Eigen::Index cols() const { return rows(); }
  void perform_op(const double* in, double* out) const { bar.multiply(in, out); }
};

double spectra_eigenvalue(PlainBar& bar, int parity) {
  const auto start = bar.enter(parity);
  SpectraOperator op{bar};
  Spectra::SymEigsSolver<SpectraOperator> solver(op, 1, 7);
  solver.init(start.data());
  solver.compute(Spectra::SortRule::LargestAlge, 100, 1e-6);  // a residual; its square counts
  if (solver.info() != Spectra::CompInfo::Successful) throw std::runtime_error("no convergence");
  return solver.eigenvalues()(0);
}

}  // namespace

int main(int argc, char** argv) try {
  const bool use_spectra = argc > 1 && std::string(argv[1]) == "spectra";
  const auto scaled_kappa = [&](int size, double t) {
    PlainBar bar(size, {1 / t, 1 / t, 1 / t});
    if (!use_spectra) return size * bar.kappa({5e-13, true});
    return size * std::log(spectra_eigenvalue(bar, 1) / spectra_eigenvalue(bar, -1));
  };
  // Each pair starts from the root and slope of the pair before, as anyone would.
  isingtc::numeric::Root<double> root{5, 1};
  for (const int small : {2, 3, 4}) {
    const auto f = [&](double t) { return scaled_kappa(small + 1, t) - scaled_kappa(small, t); };
    root = isingtc::numeric::root_near(f, root, 1e-10);
  }
  std::cout << fmt::format("{:.10f}\n", root.value);
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
