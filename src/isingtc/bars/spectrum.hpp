#pragma once

#include <array>

#include "isingtc/numeric/couplings.hpp"
#include "isingtc/numeric/lanczos.hpp"

namespace isingtc::bars {

/// The two leading eigenvalues of a periodic L x L bar. The errors bound every rounding, but
/// are not proofs: they take the eigenvalue that Lanczos finds to be the top one.
struct Spectrum {
  double log_lambda1;
  double kappa;  ///< ln(lambda_1 / lambda_2)
  double log_lambda1_error;
  double kappa_error;  ///< infinite if lambda_2 is lost in the rounding of lambda_1
};

/// Throws InvalidInput unless 2 <= size <= 5.
void check_size(int size);

/// One bar at one set of couplings after another. Near the last set, it starts from its vectors.
class BarSolver {
 public:
  explicit BarSolver(int size);

  /// For 0 <= Kx, Ky <= 5 and Kz > 0. The tolerance is relative to the scale of kappa, which is 1
  /// unless the chains are weakly coupled and cold.
  Spectrum operator()(const Couplings<double>& k, numeric::Convergence goal);

 private:
  void find_eigenpairs(const std::array<double, 3>& parameters, const numeric::Convergence& goal);

  int size_;
  std::array<double, 3> last_parameters_{};
  numeric::RitzPair even_, odd_;
};

inline Spectrum leading_spectrum(int size, const Couplings<double>& k, numeric::Convergence goal) {
  return BarSolver(size)(k, goal);
}

}  // namespace isingtc::bars
