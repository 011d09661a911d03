#include "isingtc/bars/spectrum.hpp"

#include <algorithm>
#include <filesystem>
#include <limits>

#include <fmt/format.h>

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

double scale_of(const Couplings<double>& k) {
  return std::min(1.0, std::max({k.x, k.y, std::exp(-2 * k.z)}));
}

double boost_for(const Couplings<double>& k) {
  return std::max(1.0, smallest_scale / scale_of(k));
}

/// A finished search has shrunk its file to the answers, and reading those takes no memory.
bool may_be_finished(const std::string& checkpoint) {
  std::error_code absent;  // gives the largest size
  return std::filesystem::file_size(checkpoint, absent) < 100'000;
}

}  // namespace

void check_size(int size) {
  if (size < 2 || size > largest_size) {
    throw InvalidInput(fmt::format("sizes run from 2 to {}, not {}", largest_size, size));
  }
}

BarSolver::BarSolver(int size, const LongRun& run)
    : size_(size),
      progress_(run.progress),
      memory_(may_be_finished(run.checkpoint) ? std::unique_lock<std::mutex>()
                                              : reserve_memory(size)),
      log_(run.checkpoint, run.arguments) {
  if (log_.is_closed()) return;
  if (!memory_) memory_ = reserve_memory(size);
  show("starting");
}

void BarSolver::show(const std::string& message) const {
  if (progress_ && size_ >= 5) progress_(fmt::format("size {}: {}", size_, message));
}

void BarSolver::begin(const std::array<double, 3>& parameters) {
  Eigenpairs& latest = log_.state.latest;
  const bool is_near =
      std::ranges::equal(parameters, latest.parameters,
                         [](double now, double last) { return std::abs(now - last) <= now / 20; });
  if (!is_near) latest = {};
  latest.parameters = parameters;
  for (numeric::RitzPair& pair : latest.pairs) pair.residual = HUGE_VAL;
  log_.state.sectors_done = 0;
}

/// `parameters` are Kx, Ky and t.
const Eigenpairs& BarSolver::eigenpairs(const std::array<double, 3>& parameters,
                                        const numeric::Convergence& goal) try {
  if (const Eigenpairs* known = log_.replay(parameters)) return *known;
  if (!workspace_) {
    show("sorting the states into orbits");
    log_.check_vectors(workspace_.emplace(size_).layer->orbit_count());
  }
  Eigenpairs& latest = log_.state.latest;
  int& sector = log_.state.sectors_done;
  if (sector == 2 || parameters != latest.parameters) begin(parameters);
  const auto report = [&](double error) {
    show(fmt::format("matrix {}, eigenvalue {} of 2, product {}; error {:.0e}, goal {:.0e}",
                     log_.state.finished.size() + 1, sector + 1, ++product_count_, error,
                     std::max(goal.tolerance, 16 * rounding)));
  };
  TransferOperator& transfer = workspace_->transfer;
  while (sector < 2) {
    numeric::RitzPair& pair = latest.pairs.at(sector);
    transfer.set(parameters[0], parameters[1], parameters[2],
                 sector == 0 ? Sector::even : Sector::odd);
    if (pair.vector.empty()) transfer.first_guess(pair.vector);
    if (workspace_->lanczos.refine(transfer, pair, goal, latest.pairs[0].value, report)) {
      ++sector;
    } else {
      log_.save_if_due();
    }
  }
  return log_.record();
} catch (const std::bad_alloc&) {
  workspace_.reset();
  throw ComputationFailed(memory_need(size_) + ", and there is too little");
}

std::array<double, 3> BarSolver::parameters_for(const Couplings<double>& k) {
  const double boost = boost_for(k);
  return {boost * k.x, boost * k.y, boost * std::exp(-2 * k.z)};
}

Spectrum BarSolver::operator()(const Couplings<double>& k, numeric::Convergence goal) {
  const double sites = size_ * size_;
  const double t = std::exp(-2 * k.z);
  const double boost = boost_for(k);
  goal.tolerance = std::max(goal.tolerance * scale_of(k) * boost, goal.isolated ? 4 * rounding : 0);
  const auto& [even, odd] = eigenpairs(parameters_for(k), goal).pairs;

  // Kz is rounded, perhaps twice, before it is multiplied in the exponent.
  const Matrix matrix{sites, boost * t, (3 + 4 * k.z) * rounding, even.value};
  // The true matrix strays from exp(-s H) too, by less than the boosted one.
  const double of_boost = boost > 1 ? 2 * third_order * sites * std::pow(smallest_scale, 3) : 0;
  // Both eigenvalues hold the factor (1 - t^2)^(sites / 2), which does not scale.
  const double common = sites / 2 * t * t * (1 - boost);
  const double log_lambda1 = sites * (k.x + k.y + k.z) + std::log(even.value) / boost - common;
  const double kappa = std::log1p((even.value - odd.value) / odd.value) / boost;
  const double first_error = (matrix.log_error(even, goal.isolated) + of_boost) / boost;
  const double second_error = (matrix.log_error(odd, goal.isolated) + of_boost) / boost;
  return {log_lambda1, kappa, first_error + 8 * rounding * log_lambda1,
          first_error + second_error + (std::isfinite(kappa) ? 6 * rounding * std::abs(kappa) : 0)};
}

}  // namespace isingtc::bars
