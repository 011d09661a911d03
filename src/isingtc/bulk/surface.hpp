#pragma once

#include <vector>

#include "isingtc/bulk/points.hpp"

namespace isingtc::bulk {

struct Estimate {
  double value;
  double uncertainty;  ///< one standard error
};

/// The critical surface of the infinite lattice, fitted to Monte Carlo points. paper.org explains
/// its form. Couplings have 0 <= y <= x <= z = 1.
class Surface {
 public:
  /// Fits the points that are marked for it.
  explicit Surface(const std::vector<Point>& points);

  /// The fit to `committed_points()`. No coefficient is stored; it is made on first use.
  static const Surface& committed();

  [[nodiscard]] Estimate temperature(const Couplings<double>& j) const;

  /// The Jx at which the lattice with Jy = ratio Jx orders at `tc`.
  [[nodiscard]] Estimate coupling(double tc, double ratio) const;

  /// The Jy at which planes with this Jx order at `tc`, which must lie between Onsager's value and
  /// that for Jy = Jx.
  [[nodiscard]] Estimate weakest_coupling(double tc, double jx) const;

  [[nodiscard]] const std::vector<double>& coefficients() const { return coefficients_; }
  [[nodiscard]] double chi_squared() const { return chi_squared_; }

 private:
  [[nodiscard]] double mismatch(const Couplings<double>& k) const;
  [[nodiscard]] double mismatch_uncertainty(const Couplings<double>& k) const;
  [[nodiscard]] double thermal_slope(const Couplings<double>& k) const;

  std::vector<double> coefficients_;
  std::vector<double> covariance_;
  double chi_squared_ = 0;
};

/// figures/data/monte_carlo.tsv, compiled in.
const std::vector<Point>& committed_points();

/// True unless some fitted point has both Jx/Jz and Jy/Jx as small as these, for Jz = 1.
bool is_extrapolated(const Couplings<double>& j);

}  // namespace isingtc::bulk
