#pragma once

#include "isingtc/numeric/couplings.hpp"
#include "isingtc/numeric/lanczos.hpp"

namespace isingtc::bars {

/// The two leading eigenvalues of a periodic L x L bar. The errors are estimates, not proofs: the
/// Lanczos residual, plus an allowance for rounding.
struct Spectrum {
  double log_lambda1;
  double kappa;  ///< ln(lambda_1 / lambda_2)
  double log_lambda1_error;
  double kappa_error;
};

/// Throws InvalidInput unless 2 <= size <= 5.
void check_size(int size);

/// For 0 <= Kx, Ky <= 5 and Kz > 0. The tolerance is relative to the scale of kappa, which is 1
/// unless the chains are weakly coupled and cold.
Spectrum leading_spectrum(int size, const Couplings<double>& k, numeric::Convergence goal);

}  // namespace isingtc::bars
