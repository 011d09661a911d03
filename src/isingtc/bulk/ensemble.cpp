#include "isingtc/bulk/ensemble.hpp"

#include <bit>
#include <cmath>
#include <map>
#include <valarray>

namespace isingtc::bulk {
namespace {

/// Fewer blocks cannot tell how much of the noise the controls explain.
constexpr std::size_t fewest_blocks_for_controls = 16;

/// A control variate: all colourings have the same distribution, so this difference has zero mean.
double excess_of_kept_colouring(const Sweep& seen, int power) {
  const auto moment = [power](double m) { return power == 2 ? m * m : m * m * m * m; };
  double all = 0;
  for (const double m : seen.magnetisations) all += moment(m);
  return moment(seen.magnetisations.front()) - all / seen.magnetisations.size();
}

/// One quantity in every block, as its mean over all sweeps and each block's departure from that.
struct Series {
  double mean;
  std::valarray<double> departures;  ///< scaled, so that they all have the variance of one sweep

  Series(const std::valarray<double>& sums, const std::valarray<double>& sweeps)
      : mean(sums.sum() / sweeps.sum()), departures((sums - mean * sweeps) / std::sqrt(sweeps)) {}

  [[nodiscard]] double squared_norm() const { return (departures * departures).sum(); }

  /// Subtracts the multiple of `control` that fits best.
  void regress_on(const Series& control) {
    if (!(control.squared_norm() > 0)) return;
    const double multiple = (departures * control.departures).sum() / control.squared_norm();
    mean -= multiple * control.mean;
    departures -= multiple * control.departures;
  }
};

}  // namespace

Block Ensemble::advance(std::size_t replica, const Order& order,
                        const std::function<bool()>& go_on) {
  const Couplings<double> k = order.j / order.temperature;
  const auto p = bond_probabilities(k);
  // A bond weighs exp(2K) - 1, so each adds 2K/p to the score.
  const std::array score_per_bond{2 * k.x / p[0], k.y > 0 ? 2 * k.y / p[1] : 0, 2 * k.z / p[2]};
  Generator generator({order.seed & 0xffffffff, order.seed >> 32, static_cast<std::uint64_t>(box.x),
                       static_cast<std::uint64_t>(replicas.size()),
                       static_cast<std::uint64_t>(replica), rounds});
  SwendsenWang updater(box, k);

  Block block{order.temperature};
  for (std::int64_t i = -order.settling_sweeps; i < order.sweeps; ++i) {
    if (!go_on()) return {};
    const Sweep seen = updater.sweep(replicas[replica], generator);
    if (i < 0) continue;
    const double wrapping = 1.0 * std::popcount(seen.wrapped) / box.dimension();
    double score = 0;
    double expected_score = 0;
    for (int axis = 0; axis < 3; ++axis) {
      score += score_per_bond[axis] * static_cast<double>(seen.bonds[axis]);
      expected_score += score_per_bond[axis] * p[axis] * static_cast<double>(seen.aligned[axis]);
    }
    block.sweeps += 1;
    block.wrapping += wrapping;
    block.score += score;
    block.product += wrapping * score;
    block.controls[0] += score - expected_score;
    block.controls[1] += excess_of_kept_colouring(seen, 2);
    block.controls[2] += excess_of_kept_colouring(seen, 4);
  }
  return block;
}

Wrapping Ensemble::at(double temperature) const {
  std::map<double, Block> totals;  // by temperature
  for (const Block& block : blocks) {
    Block& total = totals[block.temperature];
    total.sweeps += block.sweeps;
    total.wrapping += block.wrapping;
    total.score += block.score;
  }
  const auto column = [&](const auto& of) {
    std::valarray<double> values(blocks.size());
    for (std::size_t i = 0; i < blocks.size(); ++i) values[i] = std::invoke(of, blocks[i]);
    return values;
  };
  // The slope is the covariance with the score. Each block carries its own part of it, so that the
  // scatter of the blocks holds the error of the reweighting too.
  const auto covariances = column([&](const Block& block) {
    const Block& total = totals[block.temperature];
    const double mean_score = total.score / total.sweeps;
    return block.product - mean_score * block.wrapping -
           total.wrapping / total.sweeps * (block.score - mean_score * block.sweeps);
  });
  const auto distances =
      column([&](const Block& block) { return std::log(block.temperature / temperature); });
  const auto lengths = column(&Block::sweeps);
  Series wrapping(column(&Block::wrapping) + covariances * distances, lengths);

  std::vector<Series> controls;
  for (std::size_t i = 0; i < Block{}.controls.size(); ++i) {
    if (blocks.size() < fewest_blocks_for_controls) break;
    Series control(column([i](const Block& block) { return block.controls[i]; }), lengths);
    for (const Series& earlier : controls) control.regress_on(earlier);
    wrapping.regress_on(control);
    controls.push_back(control);
  }
  // Each fitted multiple takes a degree of freedom, and adds its own noise to the mean.
  const auto count = static_cast<double>(blocks.size());
  const double freedom = count - 1 - static_cast<double>(controls.size());
  const double variance = wrapping.squared_norm() / freedom * (count - 2) / (freedom - 1);
  return {wrapping.mean, std::sqrt(variance / lengths.sum()), covariances.sum() / lengths.sum()};
}

void Ensemble::forget_beyond(double temperature, double reach) {
  std::erase_if(blocks, [&](const Block& block) {
    return std::abs(std::log(block.temperature / temperature)) > reach;
  });
}

double Ensemble::sweeps() const {
  double total = 0;
  for (const Block& block : blocks) total += block.sweeps;
  return total;
}

}  // namespace isingtc::bulk
