#include "isingtc/bars/transfer_operator.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "isingtc/bars/transpose.hpp"
#include "isingtc/numeric/parallel.hpp"

namespace isingtc::bars {
namespace {

/// Smaller weights are raised to this, so that their inverses stay finite at size 6. The symmetric
/// form of the matrix changes by its square root, far below any rounding.
constexpr double least_weight = 1e-200;

/// The locality argument of a prefetch.
constexpr int second_level_cache = 2;

/// Knuth's two-sum, which keeps what each addition rounds away.
struct CompensatedSum {
  double sum = 0, lost = 0;

  void add(double part) {
    const double total = sum + part;
    const double taken = total - sum;
    lost += (sum - (total - taken)) + (part - taken);
    sum = total;
  }
  [[nodiscard]] double value() const { return sum + lost; }
};

}  // namespace

TransferOperator::TransferOperator(const Layer& layer, std::size_t width)
    : layer_(layer),
      width_(width),
      half_done_(layer.near.panel_count() << layer.far.bits()),
      near_rows_(workers_for(layer)) {
  for (auto& rows : near_rows_) rows.resize(layer.near.state_count());
}

std::size_t TransferOperator::workers_for(const Halves& halves) {
  return halves.size > 4 ? std::min(numeric::thread_count(), halves.far.panel_count()) : 1;
}

void TransferOperator::set(double kx, double ky, double t, Sector sector) {
  t_ = t;
  odd_ = sector == Sector::odd;
  weights_.clear();
  inverse_weights_.clear();
  for (int x = 0; x < Layer::pair_counts; ++x) {
    for (int y = 0; y < Layer::pair_counts; ++y) {
      weights_.push_back(std::max(std::exp(-4 * kx * x) * std::exp(-4 * ky * y), least_weight));
      inverse_weights_.push_back(1 / weights_.back());
    }
  }
}

void TransferOperator::first_guess(Vector& start) const {
  // The power cosh^2 Kz makes it right to first order in Kx and Ky.
  std::vector<double> entries = weights_;
  for (double& entry : entries) entry = std::pow(entry, (1 + t_) * (1 + t_) / (4 * t_));
  start.resize(layer_.orbit_count());
  const std::size_t workers = numeric::workers_for(start.size());
  numeric::parallel_for(layer_.panels.size(), workers, [&](std::size_t panel, std::size_t) {
    double* entry = start.data() + layer_.panels[panel].first;
    for (const auto& orbit : layer_.panels[panel].orbits) {
      *entry++ = entries[orbit.bonds] * (odd_ ? layer_.magnetisation(panel, orbit) : 1);
    }
  });
}

double TransferOperator::dot(const Vector& u, const Vector& v) const {
  // Four roundings in a term, seven in a block, and one each in a panel's sum and in the whole.
  constexpr std::size_t block = 8;
  std::vector<double> of_panel(layer_.panels.size());
  const std::size_t workers = numeric::workers_for(u.size());
  numeric::parallel_for(of_panel.size(), workers, [&](std::size_t index, std::size_t) {
    const Layer::Panel& panel = layer_.panels[index];
    const std::size_t count = panel.orbits.size();
    CompensatedSum sum;
    for (std::size_t first = 0; first < count; first += block) {
      double part = 0;
      for (std::size_t i = first; i < std::min(first + block, count); ++i) {
        part += u[panel.first + i] * inverse_weights_[panel.orbits[i].bonds] * v[panel.first + i] *
                panel.half_sizes[i];
      }
      sum.add(part);
    }
    of_panel[index] = sum.value();
  });
  CompensatedSum sum;
  for (const double part : of_panel) sum.add(part);
  return sum.value();
}

template <std::size_t Width>
void TransferOperator::transform_near_half(std::size_t far_panel, const Vector& in,
                                           Row* rows) const {
  constexpr std::size_t rows_ahead = 12;
  const std::size_t row_count = layer_.near.state_count();
  const std::uint32_t* const sources = &layer_.sources[far_panel * row_count * lane_count];
  const double* const values = in.data();
  const auto gather = [&](std::size_t first, std::size_t count) {
    for (std::size_t row = first; row < first + count; ++row) {
      const std::size_t later = std::min(row + rows_ahead, row_count - 1);
#pragma GCC unroll 8
      for (std::size_t lane = 0; lane < lane_count; ++lane) {
        __builtin_prefetch(values + sources[later * lane_count + lane] / 2, 0, second_level_cache);
        rows[row].lanes[lane] = values[sources[row * lane_count + lane] / 2];
      }
    }
    if (!odd_) return;
    auto* const entries = reinterpret_cast<double*>(rows);
    for (std::size_t i = first * lane_count; i < (first + count) * lane_count; ++i) {
      const std::uint64_t sign = std::uint64_t{sources[i]} << 63;
      entries[i] = std::bit_cast<double>(std::bit_cast<std::uint64_t>(entries[i]) ^ sign);
    }
  };
  fill_and_transform<Width>(rows, layer_.near.bits(), t_, gather);
}

/// The half-done value at (near, g far) is the one at (g^-1 near, far), so `rows` holds those of
/// every far state in the panel's orbits.
template <std::size_t Width>
void TransferOperator::spread(std::size_t far_panel, const Row* rows) {
  const HalfLayer& near = layer_.near;
  const HalfLayer& far = layer_.far;
  const HalfLayer::Panel* const to = far.panel_images(far_panel);
  for (std::size_t panel = 0; panel < near.panel_count(); ++panel) {
    const HalfLayer::Panel* const from = near.panel_images(panel);
    Row* const out = &half_done_[panel << far.bits()];
    for (std::size_t g = 0; g < far.symmetry_count(); ++g) {
      if (const std::size_t later = g + 3; later < far.symmetry_count()) {
        for (const auto state : from[near.inverse(later)])
          __builtin_prefetch(rows + state, 0, second_level_cache);
        for (const auto state : to[later]) __builtin_prefetch(out + state, 1, second_level_cache);
      }
      transpose<Width>(rows, from[near.inverse(g)], odd_ && g % 2 == 1 ? -1 : 1, out, to[g]);
    }
  }
}

template <std::size_t Width>
void TransferOperator::transform_far_half(std::size_t near_panel, double keep, Vector& out) {
  Row* const rows = &half_done_[near_panel << layer_.far.bits()];
  const Layer::Panel& panel = layer_.panels[near_panel];
  const double* const weights = weights_.data();
  const bool odd = odd_;
  double* entry = out.data() + panel.first;
  auto orbit = panel.orbits.begin();
  transform_and_drain<Width>(rows, layer_.far.bits(), t_, [&](std::size_t end) {
    for (; orbit != panel.orbits.end() && orbit->position < end * lane_count; ++orbit, ++entry) {
      const double sum = rows[orbit->position / lane_count].lanes[orbit->position % lane_count];
      const double product = odd && orbit->even_only ? 0 : weights[orbit->bonds] * sum;
      *entry = keep == 0 ? product : product + keep * *entry;
    }
  });
}

void TransferOperator::apply(const Vector& in, double keep, Vector& out) {
  out.resize(in.size());
  const std::size_t workers = near_rows_.size();
  numeric::parallel_for(layer_.far.panel_count(), workers,
                        [&](std::size_t panel, std::size_t worker) {
                          numeric::with_registers(width_, [&](auto width) {
                            transform_near_half<width()>(panel, in, near_rows_[worker].data());
                            spread<width()>(panel, near_rows_[worker].data());
                          });
                        });
  numeric::parallel_for(layer_.panels.size(), workers, [&](std::size_t panel, std::size_t) {
    numeric::with_registers(width_,
                            [&](auto width) { transform_far_half<width()>(panel, keep, out); });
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
