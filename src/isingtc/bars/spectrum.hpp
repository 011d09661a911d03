#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>

#include "isingtc/bars/search_log.hpp"
#include "isingtc/bars/workspace.hpp"
#include "isingtc/numeric/couplings.hpp"

namespace isingtc::bars {

/// The two leading eigenvalues of a periodic L x L bar. The errors bound every rounding, but
/// are not proofs: they take the eigenvalue that Lanczos finds to be the top one.
struct Spectrum {
  double log_lambda1;
  double kappa;  ///< ln(lambda_1 / lambda_2)
  double log_lambda1_error;
  double kappa_error;  ///< infinite if lambda_2 is lost in the rounding of lambda_1
};

/// Throws InvalidInput unless 2 <= size <= 6.
void check_size(int size);

/// How a long search is watched and saved. Any part may be empty.
struct LongRun {
  std::function<void(const std::string&)> progress;  ///< called from size 5 up
  std::string checkpoint;
  std::string arguments;  ///< one line, by which the checkpoint knows its run
};

/// One bar at one set of couplings after another. Near the last set, it starts from its vectors.
class BarSolver {
 public:
  explicit BarSolver(int size, const LongRun& run = {});

  /// For 0 <= Kx, Ky <= 5 and Kz > 0. The tolerance is relative to the scale of kappa, which is 1
  /// unless the chains are weakly coupled and cold.
  Spectrum operator()(const Couplings<double>& k, numeric::Convergence goal);

  /// Kx, Ky and exp(-2 Kz) of the matrix that stands for `k`. For weakly coupled chains, all three
  /// are raised by one factor.
  static std::array<double, 3> parameters_for(const Couplings<double>& k);

  [[nodiscard]] const SearchLog& log() const { return log_; }

  /// Ends the search, and shrinks its checkpoint to the answers.
  void finish() { log_.close(); }

 private:
  const Eigenpairs& eigenpairs(const std::array<double, 3>& parameters,
                               const numeric::Convergence& goal);
  void begin(const std::array<double, 3>& parameters);
  void show(const std::string& message) const;

  int size_;
  std::function<void(const std::string&)> progress_;
  std::unique_lock<std::mutex> memory_;
  SearchLog log_;
  std::optional<Workspace> workspace_;  ///< built when the checkpoint has no more answers
  int product_count_ = 0;
};

inline Spectrum leading_spectrum(int size, const Couplings<double>& k, numeric::Convergence goal) {
  return BarSolver(size)(k, goal);
}

}  // namespace isingtc::bars
