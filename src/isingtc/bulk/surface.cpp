// The browser runs this file too, and its C++ library has no std::ranges.

#include "isingtc/bulk/surface.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <sstream>

#include "isingtc/numeric/root.hpp"

namespace isingtc::bulk {
namespace {

using Column = numeric::NestedFit::Column;

/// The error is that of a fit with this many more terms, since the next ones are small, not zero.
constexpr std::size_t spare_terms = 2;

/// The fit's variables at K = J/kT. No exchange of couplings changes them.
struct Variables {
  double delta;  ///< zero on Onsager's line, positive above it
  std::array<double, Surface::terms.size()> terms;
};

Variables variables_at(const Couplings<double>& k) {
  const double x = std::sinh(2 * k.x);
  const double y = std::sinh(2 * k.y);
  const double z = std::sinh(2 * k.z);
  const double sum = x + y + z;
  const double pairs = x * y + y * z + z * x;
  const double w = x * z / pairs * (y * sum / pairs);
  const double u = pairs / sum / sum;
  const double seventh_root = std::pow(w, 1.0 / 7);
  Variables variables{-std::log(pairs), {}};
  std::array<double, 22> w_to{1};
  for (std::size_t i = 1; i < w_to.size(); ++i) w_to[i] = w_to[i - 1] * seventh_root;
  const std::array u_to{1.0, u, u * u, u * u * u};
  std::transform(
      Surface::terms.begin(), Surface::terms.end(), variables.terms.begin(),
      [&](Surface::Term term) { return w_to.at(term.sevenths) * u_to.at(term.u_power); });
  return variables;
}

double sum_of(const std::vector<double>& coefficients, const Variables& at) {
  return std::inner_product(coefficients.begin(), coefficients.end(), at.terms.begin(), 0.0);
}

/// d f / d ln s, at s = 1.
template <class Function>
double logarithmic_slope(const Function& f) {
  constexpr double step = 1e-5;
  return (f(1 + step) - f(1 - step)) / (2 * step);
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
                        return point.is_fitted() && point.j.x <= j.x * rounding &&
                               point.j.y / point.j.x <= j.y / j.x * rounding;
                      });
}

const Surface& Surface::committed() {
  static const Surface surface(committed_points());
  return surface;
}

Surface::Surface(const std::vector<Point>& points) {
  auto fitted = points;
  std::erase_if(fitted, [](const Point& point) { return !point.is_fitted(); });
  if (fitted.size() < 2 * terms.size()) {
    throw ComputationFailed("too few Monte Carlo points to fit the surface; run make extend");
  }
  // The weights depend weakly on the coefficients, through the slope in temperature.
  for (int pass = 0; pass < 2; ++pass) {
    std::vector<Column> columns(terms.size(), Column(fitted.size()));
    Column data(fitted.size()), shifts(fitted.size());
    for (std::size_t i = 0; i < fitted.size(); ++i) {
      const Measurement& measured = fitted[i].measured;
      const auto k = fitted[i].j / measured.tc;
      const double error = thermal_slope(k) * measured.uncertainty() / measured.tc;
      const Variables at = variables_at(k);
      for (std::size_t term = 0; term < terms.size(); ++term)
        columns[term][i] = at.terms[term] / error;
      data[i] = at.delta / error;
      shifts[i] = measured.extrapolation / measured.uncertainty();
    }
    fit_ = numeric::NestedFit(columns);
    std::vector<double> scores;
    for (std::size_t count = 1; count + spare_terms <= terms.size(); ++count) {
      scores.push_back(fit_.press(data, count));
    }
    const std::size_t count = 1 + (std::min_element(scores.begin(), scores.end()) - scores.begin());
    coefficients_ = fit_.coefficients(data, count);
    shared_shift_ = fit_.coefficients(shifts, count);
    chi_squared_ = fit_.chi_squared(data, count);
    variance_scale_ = std::max(1.0, chi_squared_ / static_cast<double>(fitted.size() - count));
  }
}

double Surface::mismatch(const Couplings<double>& k) const {
  const Variables at = variables_at(k);
  return at.delta - sum_of(coefficients_, at);
}

double Surface::thermal_slope(const Couplings<double>& k) const {
  return logarithmic_slope([&](double heating) { return mismatch(k / heating); });
}

double Surface::mismatch_uncertainty(const Couplings<double>& k) const {
  const Variables at = variables_at(k);
  const double variance = fit_.variance({at.terms.data(), coefficients_.size() + spare_terms});
  return std::hypot(std::sqrt(variance_scale_ * variance), sum_of(shared_shift_, at));
}

/// Where `path`, which gives K for a positive number, meets the surface.
Estimate Surface::root_along(const auto& path, double low, double high) const {
  const auto f = [&](double at) { return mismatch(path(at)); };
  const double root = numeric::root_between(f, low, high, 1e-15);
  const double slope = logarithmic_slope([&](double factor) { return f(factor * root); });
  return {root, root * mismatch_uncertainty(path(root)) / std::abs(slope)};
}

Estimate Surface::temperature(const Couplings<double>& j) const {
  const auto on_plane = [&](double t) {
    return std::log(std::sinh(2 * j.x / t) * std::sinh(2 * j.z / t));
  };
  const double plane = numeric::root_between(on_plane, 0.008, 3.0, 1e-4);
  // No lattice orders above twice the temperature of its strongest planes.
  return root_along([&](double t) { return j / t; }, 0.999 * plane, 2.05 * plane);
}

Estimate Surface::coupling(double tc, double ratio) const {
  const double plane = tc * std::asinh(1 / std::sinh(2 / tc)) / 2;
  return root_along(
      [&](double jx) {
        return Couplings<double>{jx, ratio * jx, 1} / tc;
      },
      plane / 4, std::min(1.001 * plane, 1.01));
}

Estimate Surface::weakest_coupling(double tc, double jx) const {
  const auto path = [&](double jy) { return Couplings<double>{jx, jy, 1} / tc; };
  const double least = 1e-40 * jx;  // moves Tc by less than a double can tell
  if (mismatch(path(least)) <= 0) return {0, 0};
  return root_along(path, least, 1.01 * jx);
}

}  // namespace isingtc::bulk
