#pragma once

#include <vector>

#include "isingtc/bulk/points.hpp"
#include "isingtc/numeric/estimate.hpp"
#include "isingtc/numeric/nested_fit.hpp"

namespace isingtc::bulk {

using numeric::Estimate;

/// The critical surface of the infinite lattice, fitted to Monte Carlo points. paper.org explains
/// its form. Couplings have 0 <= y <= x <= z = 1.
class Surface {
 public:
  /// Fits the points whose role it is, with as many terms as predict left-out points best.
  explicit Surface(const std::vector<Point>& points);

  /// The fit to `committed_points()`. No coefficient is stored; it is made on first use.
  static const Surface& committed();

  [[nodiscard]] Estimate temperature(const Couplings<double>& j) const;

  /// The Jx at which the lattice with Jy = ratio Jx orders at `tc`.
  [[nodiscard]] Estimate coupling(double tc, double ratio) const;

  /// The Jy at which planes with this Jx order at `tc`, which must lie between Onsager's value and
  /// that for Jy = Jx.
  [[nodiscard]] Estimate weakest_coupling(double tc, double jx) const;

  /// With the two that theory holds.
  [[nodiscard]] const std::vector<double>& coefficients() const { return coefficients_; }
  [[nodiscard]] std::size_t fitted_count() const { return shared_shift_.size(); }
  [[nodiscard]] double chi_squared() const { return chi_squared_; }

 private:
  void refit(const std::vector<Point>& points);
  [[nodiscard]] double thermal_slope(const Couplings<double>& k) const;
  [[nodiscard]] Estimate root_along(const auto& path, double guess) const;

  numeric::NestedFit fit_{{}};
  std::vector<double> coefficients_{0};
  /// Of the fitted coefficients, if every point is off by its `extrapolation`.
  std::vector<double> shared_shift_;
  double chi_squared_ = 0;
  double variance_scale_ = 1;
};

/// The points of figures/data/monte_carlo.tsv, compiled in: those to fit and to test with.
const std::vector<Point>& committed_points();

/// The others there, whose boxes are too small on purpose.
std::vector<Point> small_box_points();

/// True unless some fitted point has both Jx/Jz and Jy/Jx as small as these, for Jz = 1.
bool is_extrapolated(const Couplings<double>& j);

}  // namespace isingtc::bulk
