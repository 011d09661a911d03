#include "isingtc/bars/spectrum.hpp"

#include <algorithm>
#include <limits>

#include <fmt/format.h>

#include "isingtc/bars/transfer_operator.hpp"

namespace isingtc::bars {
namespace {

constexpr double epsilon = std::numeric_limits<double>::epsilon();

/// When Kx, Ky and t = exp(-2 Kz) are all of a small order s, the matrix is exp(-s H + O(s^3)),
/// with H a transverse-field Ising model, and a double loses the gap. Raising s to this floor and
/// scaling the logarithms back trades a rounding error epsilon/s for an error s^2; here the two are
/// equal.
constexpr double smallest_scale = 4e-6;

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

Spectrum leading_spectrum(int size, const Couplings<double>& k, numeric::Convergence goal) {
  check_size(size);
  const int sites = size * size;
  const double t = std::exp(-2 * k.z);
  const double scale = std::min(1.0, std::max({k.x, k.y, t}));
  const double boost = std::max(1.0, smallest_scale / scale);
  goal.tolerance = std::max(goal.tolerance * scale * boost, 4 * epsilon);

  TransferOperator transfer(Layer::of_size(size), boost * k.x, boost * k.y, boost * t);
  const auto first = numeric::lanczos(transfer, transfer.enter(Sector::even), goal);
  const double rounding = (8 + sites) * epsilon * first.value;
  const auto second = numeric::lanczos(transfer, transfer.enter(Sector::odd), goal);

  const double boost_error = boost > 1 ? 200 * std::pow(smallest_scale, 3) : 0;
  const double first_error = (first.error + rounding) / first.value;
  const double second_error = (second.error + rounding) / std::abs(second.value);
  const double log_lambda1 = sites * (k.x + k.y + k.z) + std::log(first.value) / boost;
  const double kappa = std::log1p((first.value - second.value) / second.value) / boost;
  return {log_lambda1, kappa,
          (first_error + (boost > 1 ? sites * std::pow(smallest_scale, 2) : 0)) / boost +
              4 * epsilon * log_lambda1,
          (first_error + second_error + boost_error) / boost + 4 * epsilon * std::abs(kappa)};
}

}  // namespace isingtc::bars
