#include "isingtc/bulk/scaling.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <tuple>

#include "isingtc/error.hpp"
#include "isingtc/numeric/root.hpp"

namespace isingtc::bulk {
namespace {

/// The cluster search numbers its nodes in 32 bits.
constexpr double most_sites = 4e9;

/// How far R may stray from the form R* + b L^-omega: an envelope of what small boxes show, from
/// the isotropic lattice to weakly coupled chains and planes.
double allowed_deviation(int size) {
  return 0.1 / std::pow(size, 3) + 0.02 / std::pow(size, 2);
}

/// A larger box is slower, but its R is steeper, so it finds Tc in nearly the same time. The
/// largest size can therefore lie far above the other two.
std::vector<Sizes> candidate_sizes() {
  std::vector<Sizes> all{{2, 4, 8},  {2, 4, 12}, {3, 5, 12}, {3, 5, 15},
                         {3, 6, 18}, {3, 6, 24}, {3, 6, 30}};
  for (int largest = 36; largest < 5000;
       largest = largest % 9 == 0 ? largest / 3 * 4 : largest / 2 * 3) {
    const double smallest = std::round(std::pow(largest, 0.75) / 5);
    all.push_back({static_cast<int>(smallest), static_cast<int>(2.4 * smallest + 0.1), largest});
  }
  return all;
}

}  // namespace

double chain_ordering_temperature(const Couplings<double>& j, double g) {
  const auto excess = [&](double t) {
    return std::log(std::sinh(2 * j.z / t) * std::sinh(2 * g * (j.x + j.y) / t));
  };
  return numeric::root_between(excess, j.z / 20, j.z * 20, 1e-6);
}

Box unit_box(const Couplings<double>& j) {
  const Couplings<double> k = j / chain_ordering_temperature(j, 1.25);
  const double ratio = j.y == 0 ? 1 : std::sinh(2 * k.x) / std::sinh(2 * k.y);
  // Weakly coupled planes are correlated over a distance that grows with the crossover power 4/7.
  const double x = std::max(std::sqrt(ratio), 0.8 * std::pow(ratio, 4.0 / 7));
  const double z = x * std::sqrt(std::sinh(2 * k.z) / std::sinh(2 * k.x));
  return {static_cast<int>(std::lround(x)), j.y == 0 ? 0 : 1, static_cast<int>(std::lround(z))};
}

Box BoxFamily::box(int size) const {
  return {unit.x * size, std::max(1, unit.y * size), unit.z * size};
}

double BoxFamily::expected_slope(int size) const {
  return slope_at_three * std::pow(size / 3.0, unit.y == 0 ? 1 : 1 / nu);
}

std::array<double, 3> BoxFamily::coefficients(const Sizes& sizes) const {
  const auto correction = [&](int i) { return std::pow(sizes[i], unit.y == 0 ? -2 : -omega); };
  const double smallest = (correction(1) - correction(2)) / (correction(0) - correction(1));
  return {smallest, -1 - smallest, 1};
}

/// The sum of c f(L), over the slope of the sum of c R(L): what f does to ln Tc.
double BoxFamily::combined(const Sizes& sizes, const auto& of_size) const {
  const auto c = coefficients(sizes);
  double sum = 0;
  double slope = 0;
  for (std::size_t i = 0; i < sizes.size(); ++i) {
    sum += of_size(c[i], sizes[i]);
    slope += c[i] * expected_slope(sizes[i]);
  }
  return sum / slope;
}

double BoxFamily::bias(const Sizes& sizes) const {
  return combined(sizes, [](double c, int size) { return c * allowed_deviation(size); });
}

/// The cost is counted and not timed, so that every machine makes the same choices. Bonds through
/// the faces cost more, and a small box has more of them per site.
double BoxFamily::sweep_cost(int size) const {
  return box(size).sites() * (1 + 10.0 / box(size).x);
}

/// The variance of R in one sweep, raised by its autocorrelation and lowered by the control
/// variates.
double BoxFamily::sweep_variance(int size) const {
  return unit.y == 0 ? 0.25 * std::pow(size, 0.25) : 0.2 * std::pow(size * std::sqrt(unit.x), 0.45);
}

std::array<double, 3> BoxFamily::shares(const Sizes& sizes) const {
  const auto yield = [&](int size) { return std::sqrt(sweep_variance(size) / sweep_cost(size)); };
  auto share = coefficients(sizes);
  for (std::size_t i = 0; i < sizes.size(); ++i) {
    share[i] = std::abs(share[i]) * yield(sizes[i]) / yield(sizes.back());
  }
  return share;
}

double BoxFamily::expected_sweeps(const Sizes& sizes, double precision) const {
  const auto effort = [&](double c, int size) {
    return std::abs(c) * std::sqrt(sweep_variance(size) * sweep_cost(size));
  };
  const double per_slope = combined(sizes, [&](double, int size) { return size == sizes.back(); });
  return combined(sizes, effort) * per_slope *
         std::sqrt(sweep_variance(sizes.back()) / sweep_cost(sizes.back())) /
         (precision * precision);
}

std::size_t BoxFamily::replica_count(const Sizes& sizes, double precision) const {
  const double affordable = expected_sweeps(sizes, precision) / (10 * thermalisation_sweeps);
  return std::bit_floor(static_cast<std::size_t>(std::clamp(affordable, 4.0, 1024.0)));
}

Sizes BoxFamily::cheapest_sizes(double precision) const {
  Sizes cheapest{};
  double least = std::numeric_limits<double>::infinity();
  for (const Sizes& sizes : candidate_sizes()) {
    if (box(sizes.back()).sites() > most_sites) break;
    if (bias(sizes) > precision / 2) continue;
    const double statistical = std::sqrt(precision * precision - std::pow(bias(sizes), 2));
    const auto share = shares(sizes);
    double cost = 0;
    for (std::size_t i = 0; i < sizes.size(); ++i) cost += share[i] * sweep_cost(sizes[i]);
    const double settling = 1.0 * thermalisation_sweeps * replica_count(sizes, precision);
    cost *= settling +
            std::max<double>(expected_sweeps(sizes, statistical), fewest_blocks * shortest_block);
    if (cost < least) std::tie(least, cheapest) = std::pair{cost, sizes};
  }
  if (cheapest.back() == 0) {
    throw InvalidInput("at these couplings this precision takes a box of over 4e9 sites");
  }
  return cheapest;
}

}  // namespace isingtc::bulk
