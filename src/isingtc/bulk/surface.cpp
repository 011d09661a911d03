// The browser runs this file too, and its C++ library has no std::ranges.

#include "isingtc/bulk/surface.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <sstream>

#include "isingtc/error.hpp"
#include "isingtc/numeric/dual.hpp"
#include "isingtc/paper/critical_surface.hpp"

namespace isingtc::bulk {
namespace {

using Column = numeric::NestedFit::Column;
using numeric::Dual;
using paper::fitted_term_count, paper::surface_term_count;

/// The error is that of a fit with this many more terms, since the next ones are small, not zero.
constexpr std::size_t spare_terms = 2;

constexpr int gauss_newton_steps = 4;

Couplings<Dual> operator*(const Couplings<double>& j, Dual beta) {
  return {j.x * beta, j.y * beta, j.z * beta};
}

/// A first guess at 1/Tc, good to a few per cent. With b = 2/T, weakly coupled chains order when
/// (Jx + Jy) b sinh b reaches a number near 1, which falls as the lattice becomes isotropic.
double rough_beta(const Couplings<double>& j) {
  const double layering = std::sqrt(j.y / j.x);
  const double target = 1 / ((j.x + j.y) * (1 + 0.13 * j.x + layering * (0.52 + 0.8 * j.x)));
  const double logarithm = std::log(1 + 2 * target + std::sqrt(target));
  return (logarithm - std::log(1 + logarithm) * logarithm / (1 + logarithm)) / 2;
}

std::vector<Point> embedded_points(bool small_boxes) {
  std::istringstream file(
#include "figures/data/monte_carlo.tsv.inc"
  );
  auto points = read_points(file);
  std::erase_if(points, [&](const Point& point) {
    return (point.role == Point::Role::small) != small_boxes;
  });
  return points;
}

}  // namespace

const std::vector<Point>& committed_points() {
  static const std::vector<Point> points = embedded_points(false);
  return points;
}

std::vector<Point> small_box_points() {
  return embedded_points(true);
}

bool is_extrapolated(const Couplings<double>& j) {
  constexpr double rounding = 1 + 1e-12;
  return std::none_of(committed_points().begin(), committed_points().end(),
                      [&](const Point& point) {
                        return point.j.x <= j.x * rounding && point.is_fitted() &&
                               point.j.y * j.x <= j.y * point.j.x * rounding;
                      });
}

const Surface& Surface::committed() {
  static const Surface surface(committed_points());
  return surface;
}

Surface::Surface(const std::vector<Point>& points) {
  auto fitted = points;
  std::erase_if(fitted, [](const Point& point) { return !point.is_fitted(); });
  if (fitted.size() < 2 * fitted_term_count) {
    throw ComputationFailed("too few Monte Carlo points to fit the surface; run make extend");
  }
  for (int step = 0; step < gauss_newton_steps; ++step) refit(fitted);
}

/// One step of Gauss and Newton's method. The sum is linear in all coefficients but c_40, and the
/// weights depend weakly on them, through the slope in temperature.
void Surface::refit(const std::vector<Point>& points) {
  const double c40 = coefficients_.front();
  std::vector<Column> columns(fitted_term_count, Column(points.size()));
  Column data(points.size());
  Column shifts(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Measurement& measured = points[i].measured;
    const auto k = points[i].j / measured.tc;
    const double error = thermal_slope(k) * measured.uncertainty() / measured.tc;
    const auto at = paper::surface_variables(k);
    const auto terms = paper::surface_terms(at.w, at.u);
    const auto row = paper::by_fitted_coefficients(terms, c40);
    for (std::size_t term = 0; term < row.size(); ++term) columns[term][i] = row[term] / error;
    const double left =
        paper::surface_mismatch(at.delta, terms, paper::with_held_coefficients({c40}));
    data[i] = (left + c40 * row.front()) / error;
    shifts[i] = measured.extrapolation / measured.uncertainty();
  }
  fit_ = numeric::NestedFit(columns);
  std::vector<double> scores;
  for (std::size_t count = 1; count + spare_terms <= fitted_term_count; ++count) {
    scores.push_back(fit_.press(data, count));
  }
  const std::size_t count = 1 + (std::min_element(scores.begin(), scores.end()) - scores.begin());
  coefficients_ = paper::with_held_coefficients(fit_.coefficients(data, count));
  shared_shift_ = fit_.coefficients(shifts, count);
  chi_squared_ = fit_.chi_squared(data, count);
  variance_scale_ = std::max(1.0, chi_squared_ / static_cast<double>(points.size() - count));
}

/// The derivative of the mismatch by ln T.
double Surface::thermal_slope(const Couplings<double>& k) const {
  const auto [delta, w, u] = paper::surface_variables(k * Dual{1, -1});
  return paper::surface_mismatch(delta, paper::surface_terms(w, u), coefficients_).slope;
}

/// Where `path`, which gives K for a positive number, meets the surface. This is Newton's method in
/// the logarithm of that number.
Estimate Surface::root_along(const auto& path, double guess) const {
  for (int iteration = 0; iteration < 60; ++iteration) {
    const auto [delta, w, u] = paper::surface_variables(path(Dual{guess, guess}));
    const auto terms = paper::surface_terms(w, u);
    const Dual mismatch = paper::surface_mismatch(delta, terms, coefficients_);
    const double step = -mismatch.value / mismatch.slope;
    // What is left after a step is about its square. Rounding may stop the steps from shrinking.
    if (std::abs(step) > 3e-8 && std::abs(mismatch.value) > 5e-16) {
      guess *= std::abs(step) < 1e-3 ? 1 + step : std::exp(step);
      continue;
    }
    if (std::isnan(step)) break;
    std::array<double, surface_term_count> values{};
    std::transform(terms.begin(), terms.end(), values.begin(),
                   [](Dual term) { return term.value; });
    const auto row = paper::by_fitted_coefficients(values, coefficients_.front());
    const double variance = fit_.variance({row.data(), fitted_count() + spare_terms});
    const double shared =
        std::inner_product(shared_shift_.begin(), shared_shift_.end(), row.begin(), 0.0);
    const double root = std::abs(step) < 1e-3 ? guess + guess * step : guess;
    return {root, root * std::sqrt(variance_scale_ * variance + shared * shared) /
                      std::abs(mismatch.slope)};
  }
  throw ComputationFailed("the root search on the fitted surface did not converge");
}

Estimate Surface::temperature(const Couplings<double>& j) const {
  const Estimate beta = root_along([&](Dual at) { return j * at; }, rough_beta(j));
  return {1 / beta.value, beta.uncertainty / (beta.value * beta.value)};
}

Estimate Surface::coupling(double tc, double ratio) const {
  const Dual kz{1 / tc, 0};
  const double plane = std::asinh(1 / std::sinh(2 / tc)) / 2;
  const Estimate kx = root_along([&](Dual at) { return Couplings<Dual>{at, ratio * at, kz}; },
                                 plane / (1 + ratio + std::sqrt(ratio)));
  return {kx.value * tc, kx.uncertainty * tc};
}

Estimate Surface::weakest_coupling(double tc, double jx) const {
  const Dual kx{jx / tc, 0};
  const Dual kz{1 / tc, 0};
  const double sx = std::sinh(2 * kx.value);
  const double sz = std::sinh(2 * kz.value);
  const double delta = -std::log(sx * sz);
  if (delta <= 0) return {0, 0};
  // The leading term alone gives the first guess.
  const double w = std::pow(delta / coefficients_.front(), 1.75);
  const Estimate ky = root_along([&](Dual at) { return Couplings<Dual>{kx, at, kz}; },
                                 std::min(w * sx * sz / (sx + sz) / 2, kx.value));
  // Jy grows as a power of Tc's excess over Onsager's value, and that is rounded like Tc itself.
  const double excess = delta / (2 + 2 * kz.value);
  const double rounding = 5e-16 * ky.value / excess;
  return {ky.value * tc, std::hypot(ky.uncertainty, rounding) * tc};
}

}  // namespace isingtc::bulk
