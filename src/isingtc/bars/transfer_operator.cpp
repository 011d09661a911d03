#include "isingtc/bars/transfer_operator.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>

#include "isingtc/numeric/dispatch.hpp"
#include "isingtc/numeric/parallel.hpp"

namespace isingtc::bars {
namespace {

/// 2^9 rows fill half of a 32 KiB first-level cache.
constexpr int cached_bits = 9;

std::vector<double> broken_bond_weights(int bonds, double k) {
  std::vector<double> weights;
  for (int broken = 0; broken <= bonds; ++broken) weights.push_back(std::exp(-2 * k * broken));
  return weights;
}

}  // namespace

TransferOperator::TransferOperator(const Layer& layer, double kx, double ky, double t)
    : layer_(layer),
      t_(t),
      weight_x_(broken_bond_weights(layer.size * layer.size, kx)),
      weight_y_(broken_bond_weights(layer.size * layer.size, ky)),
      half_done_(layer.sources.size() / lane_count) {}

inline double TransferOperator::weight(const Layer::Orbit& orbit) const {
  return weight_x_[orbit.broken_x] * weight_y_[orbit.broken_y];
}

std::vector<double> TransferOperator::first_guess() const {
  std::vector<double> start;
  start.reserve(layer_.orbits.size());
  for (const auto& orbit : layer_.orbits) {
    start.push_back(weight(orbit) * (odd_ != 0 ? orbit.magnetisation : 1));
  }
  return start;
}

double TransferOperator::dot(const std::vector<double>& u, const std::vector<double>& v) const {
  // Four roundings in a term and seven in a block. Knuth's two-sum keeps those between blocks.
  constexpr std::size_t block = 8;
  double sum = 0;
  double lost = 0;
  for (std::size_t first = 0; first < u.size(); first += block) {
    double part = 0;
    for (std::size_t i = first; i < std::min(first + block, u.size()); ++i) {
      const auto& orbit = layer_.orbits[i];
      part += u[i] / weight(orbit) * v[i] * orbit.half_size;
    }
    const double total = sum + part;
    const double taken = total - sum;
    lost += (sum - (total - taken)) + (part - taken);
    sum = total;
  }
  return sum + lost;
}

inline void TransferOperator::transform_far_half(std::size_t near_panel,
                                                 const std::vector<double>& in) {
  const int bits = layer_.far.bits();
  const int first_bits = std::min(bits, cached_bits);
  const std::size_t block = std::size_t{1} << first_bits;
  Lanes* const rows = &half_done_[near_panel << bits];
  const std::uint32_t* source = &layer_.sources[(near_panel << bits) * lane_count];
  const auto fetch = [values = in.data(), odd = odd_](std::uint32_t entry) {
    const std::uint64_t sign = std::uint64_t{entry & odd} << 63;
    return std::bit_cast<double>(std::bit_cast<std::uint64_t>(values[entry / 2]) ^ sign);
  };
  for (std::size_t first = 0; first < layer_.far.state_count(); first += block) {
    for (std::size_t row = first; row < first + block; ++row, source += lane_count) {
      rows[row].value =
          Lanes::Vector{fetch(source[0]), fetch(source[1]), fetch(source[2]), fetch(source[3])};
    }
    apply_kronecker(rows + first, 0, first_bits, t_);
  }
  apply_kronecker(rows, first_bits, bits, t_);
}

/// For four far representatives, lays out the half-done values at every near state. The value at
/// (near, far) is the one at (g near, g far), with g the route to near's representative.
inline void TransferOperator::collect_near_half(std::size_t far_panel, Scratch& scratch) const {
  const HalfLayer& near = layer_.near;
  const HalfLayer& far = layer_.far;
  const std::size_t near_panels = panels_for(near.representatives().size());
  const std::size_t per_symmetry = near_panels * lane_count;
  const std::size_t per_lane = per_symmetry * far.symmetry_count();
  scratch.images.resize(per_lane * lane_count);
  scratch.rows.resize(near.state_count());

  double* image = scratch.images.data();
  for (std::size_t lane = 0; lane < lane_count; ++lane) {
    const auto far_orbit =
        std::min(far_panel * lane_count + lane, far.representatives().size() - 1);
    for (int symmetry = 0; symmetry < far.symmetry_count(); ++symmetry) {
      const std::size_t row = far.image(symmetry, far.representatives()[far_orbit].state);
      const double sign = (symmetry & odd_) != 0 ? -1 : 1;
      for (std::size_t panel = 0; panel < near_panels; ++panel, image += lane_count) {
        const auto signed_values = sign * half_done_[(panel << far.bits()) + row].value;
        std::memcpy(image, &signed_values, sizeof signed_values);
      }
    }
  }
  for (HalfLayer::State state = 0; state < near.state_count(); ++state) {
    const auto route = near.route(state);
    const double* at = &scratch.images[route.symmetry * per_symmetry + route.orbit];
    scratch.rows[state].value =
        Lanes::Vector{at[0], at[per_lane], at[2 * per_lane], at[3 * per_lane]};
  }
}

void TransferOperator::apply(const std::vector<double>& in, std::vector<double>& out) {
  const std::size_t near_panels = panels_for(layer_.near.representatives().size());
  const std::size_t far_panels = panels_for(layer_.far.representatives().size());
  const std::size_t workers = layer_.size > 4 ? numeric::thread_count() : 1;
  numeric::parallel_for(near_panels, workers, [&](std::size_t panel, std::size_t) {
    numeric::with_best_instructions([&] { transform_far_half(panel, in); });
  });
  std::vector<Scratch> scratches(workers);
  numeric::parallel_for(far_panels, workers, [&](std::size_t panel, std::size_t worker) {
    Scratch& scratch = scratches[worker];
    numeric::with_best_instructions([&] {
      collect_near_half(panel, scratch);
      apply_kronecker(scratch.rows.data(), 0, layer_.near.bits(), t_);
      for (std::size_t i = layer_.first_orbit[panel]; i < layer_.first_orbit[panel + 1]; ++i) {
        const auto& orbit = layer_.orbits[i];
        const double sum =
            scratch.rows[orbit.position / lane_count].value[orbit.position % lane_count];
        out[i] = (orbit.even_only & odd_) != 0 ? 0 : weight(orbit) * sum;
      }
    });
  });
}

double TransferOperator::multiply_adds() const {
  const auto work = [](const HalfLayer& transformed, const HalfLayer& fixed) {
    return std::ldexp(static_cast<double>(fixed.representatives().size()) * transformed.bits(),
                      transformed.bits());
  };
  return work(layer_.far, layer_.near) + work(layer_.near, layer_.far);
}

}  // namespace isingtc::bars
