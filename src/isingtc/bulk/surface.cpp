#include "isingtc/bulk/surface.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>

#include <Eigen/Cholesky>

#include "isingtc/numeric/root.hpp"

namespace isingtc::bulk {
namespace {

/// One term w^(sevenths / 7) u^u_power.
struct Term {
  int sevenths;
  int u_power;
};

/// The leading term has no factor u: its amplitude is the same all along Onsager's line.
/// The others were chosen by the chi-squared of the fitted points; no further term lowers it much.
constexpr std::array<Term, 11> terms{
    {{4, 0}, {7, 0}, {8, 0}, {11, 0}, {14, 0}, {18, 0}, {21, 0}, {7, 1}, {11, 1}, {14, 1}, {7, 2}}};
constexpr int term_count = terms.size();
using Vector = Eigen::Matrix<double, term_count, 1>;
using Matrix = Eigen::Matrix<double, term_count, term_count>;

/// The error that the points share, from their extrapolation in size, relative to Tc.
constexpr double shared_error = 2e-5;

/// Zero on Onsager's line, positive above it.
double distance_from_plane(const Couplings<double>& k) {
  return -std::log(std::sinh(2 * k.x) * std::sinh(2 * k.z));
}

Vector terms_at(const Couplings<double>& k) {
  const double in_plane = std::tanh(2 * k.x) * std::tanh(2 * k.z);
  const double w = std::tanh(2 * k.y) / in_plane;
  const double u = in_plane * in_plane;
  const double seventh_root = std::pow(w, 1.0 / 7);
  return Vector::NullaryExpr([&](Eigen::Index i) {
    return std::pow(seventh_root, terms[i].sevenths) * std::pow(u, terms[i].u_power);
  });
}

/// d f / d ln s, at s = 1.
template <class Function>
double logarithmic_slope(const Function& f) {
  constexpr double step = 1e-5;
  return (f(1 + step) - f(1 - step)) / (2 * step);
}

}  // namespace

const std::vector<Point>& committed_points() {
  static const std::vector<Point> points = [] {
    std::istringstream file(
#include "figures/data/monte_carlo.tsv.inc"
    );
    return read_points(file);
  }();
  return points;
}

bool is_extrapolated(const Couplings<double>& j) {
  constexpr double rounding = 1 + 1e-12;
  return std::ranges::none_of(committed_points(), [&](const Point& point) {
    return point.fitted && point.j.x <= j.x && point.j.y / point.j.x <= j.y / j.x * rounding;
  });
}

const Surface& Surface::committed() {
  static const Surface surface(committed_points());
  return surface;
}

Surface::Surface(const std::vector<Point>& points)
    : coefficients_(term_count), covariance_(std::size_t{term_count} * term_count) {
  const auto is_fitted = [](const Point& point) { return point.fitted; };
  const auto fitted = std::count_if(points.begin(), points.end(), is_fitted);
  if (fitted < 3 * term_count) {
    throw ComputationFailed("too few Monte Carlo points to fit the surface; run make extend");
  }
  // The weights depend weakly on the coefficients, through the slope in temperature.
  for (int pass = 0; pass < 2; ++pass) {
    Matrix normal = Matrix::Zero();
    Vector projection = Vector::Zero();
    for (const Point& point : points) {
      if (!point.fitted) continue;
      const auto k = point.j / point.measured.tc;
      const double error = thermal_slope(k) * point.measured.uncertainty() / point.measured.tc;
      const Vector row = terms_at(k) / error;
      normal += row * row.transpose();
      projection += row * distance_from_plane(k) / error;
    }
    const auto factors = normal.ldlt();
    Vector::Map(coefficients_.data()) = factors.solve(projection);
    for (int i = 0; i < term_count; ++i) {
      Matrix::Map(covariance_.data()).col(i) = factors.solve(Vector::Unit(i));
    }
  }
  for (const Point& point : points) {
    if (!point.fitted) continue;
    const auto k = point.j / point.measured.tc;
    const double miss = mismatch(k) / thermal_slope(k) * point.measured.tc;
    chi_squared_ += std::pow(miss / point.measured.uncertainty(), 2);
  }
  const double scatter = chi_squared_ / static_cast<double>(fitted - term_count);
  Matrix::Map(covariance_.data()) *= std::max(1.0, scatter);
}

double Surface::mismatch(const Couplings<double>& k) const {
  return distance_from_plane(k) - terms_at(k).dot(Vector::Map(coefficients_.data()));
}

double Surface::thermal_slope(const Couplings<double>& k) const {
  return logarithmic_slope([&](double heating) { return mismatch(k / heating); });
}

double Surface::mismatch_uncertainty(const Couplings<double>& k) const {
  const Vector row = terms_at(k);
  const double statistical = std::sqrt(row.dot(Matrix::Map(covariance_.data()) * row));
  // The shared error stays what it was for the weakest chains measured, where the slope is about 6,
  // and vanishes at the exact edge.
  const double shared = std::min(shared_error * std::min(thermal_slope(k), 6.0), 0.01 * row(0));
  return std::hypot(statistical, shared);
}

Estimate Surface::temperature(const Couplings<double>& j) const {
  const auto on_plane = [&](double t) { return distance_from_plane(j / t); };
  const double plane = numeric::root_between(on_plane, 0.008, 3.0, 1e-15);
  const auto f = [&](double t) { return mismatch(j / t); };
  // No lattice orders above twice the temperature of its strongest planes.
  const double tc = numeric::root_between(f, 0.999 * plane, 2.05 * plane, 1e-15);
  return {tc, tc * mismatch_uncertainty(j / tc) / thermal_slope(j / tc)};
}

Estimate Surface::coupling(double tc, double ratio) const {
  const auto at = [&](double jx) { return Couplings<double>{jx, ratio * jx, 1} / tc; };
  const auto f = [&](double jx) { return mismatch(at(jx)); };
  const double plane = tc * std::asinh(1 / std::sinh(2 / tc)) / 2;
  const double jx = numeric::root_between(f, plane / 4, std::min(1.001 * plane, 1.01), 1e-15);
  const double slope = logarithmic_slope([&](double factor) { return f(factor * jx); });
  return {jx, jx * mismatch_uncertainty(at(jx)) / std::abs(slope)};
}

Estimate Surface::weakest_coupling(double tc, double jx) const {
  const auto at = [&](double jy) { return Couplings<double>{jx, jy, 1} / tc; };
  const auto f = [&](double jy) { return mismatch(at(jy)); };
  const double least = 1e-40 * jx;  // moves Tc by less than a double can tell
  if (f(least) <= 0) return {0, 0};
  const double jy = numeric::root_between(f, least, 1.01 * jx, 1e-15);
  const double slope = logarithmic_slope([&](double factor) { return f(factor * jy); });
  return {jy, jy * mismatch_uncertainty(at(jy)) / std::abs(slope)};
}

}  // namespace isingtc::bulk
