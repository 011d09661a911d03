#include "isingtc/bars/spectrum.hpp"

#include <algorithm>
#include <limits>

#include <fmt/format.h>

#include "isingtc/bars/transfer_operator.hpp"
#include "isingtc/error.hpp"

namespace isingtc::bars {
namespace {

/// The relative error of one rounding.
constexpr double rounding = std::numeric_limits<double>::epsilon() / 2;

/// When Kx, Ky and t = exp(-2 Kz) are all of a small order s, the matrix is exp(-s H + O(s^3)),
/// with H a transverse-field Ising model, and a double loses the gap. Raising s to this floor and
/// scaling the logarithms back trades a rounding error epsilon/s for an error s^2; here the two are
/// about equal.
constexpr double smallest_scale = 3e-6;

/// The norm of that O(s^3) for each site, over s^3: 64/24 and 32/12 from the two double
/// commutators, 1/3 from atanh t, and a little for the higher orders.
constexpr double third_order = 6;

/// The matrix as it was formed, against the one that was asked for.
struct Matrix {
  double sites, t;
  double t_error;  ///< relative
  double lambda1;

  /// A bound on |ln(computed eigenvalue / true one)|.
  [[nodiscard]] double log_error(const numeric::RitzPair& pair, bool isolated) const {
    // A product rounds twice for each site and twice for the weight, and the residual twice more.
    // No entry is negative, so the errors add up to at most that share of lambda_1.
    const double product = (2 * sites + 4) * rounding * lambda1;
    const double of_vector = isolated ? pair.error_from(pair.residual + product, true) + product +
                                            2 * TransferOperator::dot_roundings * rounding * lambda1
                                      : pair.error_from(pair.residual, false) + product;
    // t dA/dt is at most A for each site, and at most t dU/dt.
    const double of_t = t_error * sites * std::min(lambda1, t * std::pow(1 + t, sites - 1));
    const double share = (of_vector + of_t) / pair.value;
    if (!(share >= 0 && share < 0.5)) return std::numeric_limits<double>::infinity();
    // Each weight W is off by 5 + 4 ln(1/W) roundings, those of K included. ln lambda is convex in
    // the power of W, so the mean of ln(1/W) is at most what lambda gains when W becomes 1.
    const double mean_energy = std::max(0.0, sites * std::log1p(t) - std::log(pair.value));
    return -std::log1p(-share) + (5 + 4 * mean_energy) * rounding;
  }
};

}  // namespace

void check_size(int size) {
  if (size == 6) {
    throw InvalidInput(fmt::format(
        "size 6 (2^36 states) is not supported yet: it would need about {:.0f} GiB of memory; "
        "sizes run from 2 to 5",
        Layer::bytes_needed(size) / (1 << 30)));
  }
  if (size < 2 || size > 5) throw InvalidInput(fmt::format("sizes run from 2 to 5, not {}", size));
}

BarSolver::BarSolver(int size) : size_(size) {
  check_size(size);
}

/// `parameters` are Kx, Ky and t.
void BarSolver::find_eigenpairs(const std::array<double, 3>& parameters,
                                const numeric::Convergence& goal) try {
  const bool is_near =
      std::ranges::equal(parameters, last_parameters_,
                         [](double now, double last) { return std::abs(now - last) <= now / 20; });
  last_parameters_ = {};
  TransferOperator transfer(Layer::of_size(size_), parameters[0], parameters[1], parameters[2]);
  for (const auto& [sector, pair] : {std::pair{Sector::even, &even_}, {Sector::odd, &odd_}}) {
    transfer.enter(sector);
    if (!is_near) *pair = {transfer.first_guess()};
    numeric::refine_by_lanczos(transfer, *pair, goal, even_.value);
  }
  last_parameters_ = parameters;
} catch (const std::bad_alloc&) {
  throw ComputationFailed(
      fmt::format("there is too little memory: a bar of size {} needs up to {} MiB", size_,
                  size_ == 5 ? 150 : 10));
}

Spectrum BarSolver::operator()(const Couplings<double>& k, numeric::Convergence goal) {
  const double sites = size_ * size_;
  const double t = std::exp(-2 * k.z);
  const double scale = std::min(1.0, std::max({k.x, k.y, t}));
  const double boost = std::max(1.0, smallest_scale / scale);
  goal.tolerance = std::max(goal.tolerance * scale * boost, goal.isolated ? 4 * rounding : 0);
  find_eigenpairs({boost * k.x, boost * k.y, boost * t}, goal);

  // Kz is rounded, perhaps twice, before it is multiplied in the exponent.
  const Matrix matrix{sites, boost * t, (3 + 4 * k.z) * rounding, even_.value};
  // The true matrix strays from exp(-s H) too, by less than the boosted one.
  const double of_boost = boost > 1 ? 2 * third_order * sites * std::pow(smallest_scale, 3) : 0;
  // Both eigenvalues hold the factor (1 - t^2)^(sites / 2), which does not scale.
  const double common = sites / 2 * t * t * (1 - boost);
  const double log_lambda1 = sites * (k.x + k.y + k.z) + std::log(even_.value) / boost - common;
  const double kappa = std::log1p((even_.value - odd_.value) / odd_.value) / boost;
  const double first_error = (matrix.log_error(even_, goal.isolated) + of_boost) / boost;
  const double second_error = (matrix.log_error(odd_, goal.isolated) + of_boost) / boost;
  return {log_lambda1, kappa, first_error + 8 * rounding * log_lambda1,
          first_error + second_error + (std::isfinite(kappa) ? 6 * rounding * std::abs(kappa) : 0)};
}

}  // namespace isingtc::bars
