#include "isingtc/bulk/schedule.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "isingtc/bulk/search.hpp"
#include "isingtc/numeric/parallel.hpp"
#include "isingtc/numeric/resources.hpp"
#include "isingtc/storage/archive.hpp"

namespace isingtc::bulk {
namespace {

/// Few, since each must thermalise. A plan fills many cores by running its points side by side.
constexpr std::size_t planned_replicas = 4;

/// Site updates in one block of the largest box, unless the shortest block has more: some seconds.
constexpr double most_block_work = 5e8;

double replica_count(const RunState& state) {
  return static_cast<double>(state.boxes.back().replicas.size());
}

/// Sweeps to discard: many at the start, and a few after each change of temperature.
std::int64_t settling_sweeps(const Ensemble& box, double temperature) {
  if (box.rounds == 0) return thermalisation_sweeps;
  return box.blocks.empty() || box.blocks.back().temperature != temperature ? 24 : 0;
}

}  // namespace

/// With a time budget, what a slow machine would reach in it.
double Schedule::planned_precision() const {
  if (!options_.seconds) return options_.precision;
  const std::size_t own_cores = std::min(numeric::thread_count(), numeric::usable_cores());
  double cores = 0;
  for (const std::string& count : ranks_.all_gather(storage::packed(own_cores))) {
    cores += storage::unpacked<int>(count);
  }
  return std::max(finest_precision, 6e-4 / std::sqrt(*options_.seconds * cores));
}

/// Counts only the largest arrays, so that no run is refused which would have fitted.
void Schedule::check_memory(const RunState& state, std::size_t replicas) const {
  const auto bytes_of = [&](int size) {
    return static_cast<double>(state.family.box(size).words() * sizeof(Word));
  };
  double one_replica = 0;
  for (const int size : state.sizes) one_replica += bytes_of(size);
  const std::size_t own = (replicas + ranks_.size() - 1 - ranks_.rank()) / ranks_.size();
  // The updater keeps three words for each word of spins.
  double needed =
      own * one_replica + std::min(own, numeric::thread_count()) * 3 * bytes_of(state.sizes.back());
  if (ranks_.is_leader() && !options_.checkpoint.empty()) {
    needed = std::max(needed, 2 * replicas * one_replica);  // the file and the spins read from it
  }
  ranks_.all_gather_result([&] {
    const numeric::MemoryLimit limit = numeric::available_memory();
    if (limit.bytes >= needed) return std::string();
    throw InvalidInput(fmt::format(
        "at this precision, {} replicas of the boxes need {:.2g} GiB of memory{}, and {} has only "
        "{:.2g} GiB free",
        replicas, needed / (1 << 30),
        ranks_.size() > 1 ? fmt::format(" on rank {}", ranks_.rank()) : "", limit.owner,
        limit.bytes / (1 << 30)));
  });
}

void Schedule::set_up(const Couplings<double>& j, RunState& state) const {
  BoxFamily& family = state.family;
  family.unit = unit_box(j);
  const double rough = bisect_on_a_small_box(j, family, workers_);
  const double precision = planned_precision();
  state.sizes = is_planned() ? options_.sizes : family.cheapest_sizes(precision);
  const std::size_t replicas =
      is_planned() ? planned_replicas : family.replica_count(state.sizes, precision);
  check_memory(state, replicas);
  // A control variate affects R some sweeps later, which may be in the next block. So long blocks
  // are better, except with a time budget, where an early answer matters more.
  const double blocks = std::max(80.0, 8.0 * static_cast<double>(replicas));
  state.block_length = std::clamp<double>(family.expected_sweeps(state.sizes, precision) / blocks,
                                          shortest_block, options_.seconds ? shortest_block : 1000);
  state.temperature = follow_crossings(rough, state.sizes.back(), family, workers_);
  for (std::size_t i = 0; i < state.boxes.size(); ++i) {
    state.boxes[i] = {family.box(state.sizes[i]), 0, std::vector<Spins>(replicas)};
  }
}

double Schedule::further_sweeps(const RunState& state, const Measurement& now) const {
  if (options_.seconds) {
    const double left = 0.97 * *options_.seconds - workers_.agreed_seconds();
    const double affordable = left / std::max(seconds_per_sweep_, 1e-9);
    return affordable < state.block_length * replica_count(state) ? 0 : affordable;
  }
  const double bias = is_planned() ? 0 : now.extrapolation;
  const double allowed = std::pow(options_.precision * now.tc, 2) - bias * bias;
  return static_cast<double>(now.sweeps) * (std::pow(now.statistical, 2) / allowed - 1);
}

void Schedule::run_round(RunState& state, double wanted) {
  const Ensemble& largest = state.boxes.back();
  const double longest =
      std::min(largest.sweeps() / 10 / replica_count(state), most_block_work / largest.box.sites());
  const double length =
      std::max(state.block_length, std::min(wanted / replica_count(state), longest));
  const auto shares = state.family.shares(state.sizes);
  std::vector<Workers::Job> jobs;
  for (std::size_t i = shares.size(); i-- > 0;) {
    jobs.push_back({state.boxes[i], settling_sweeps(state.boxes[i], state.temperature),
                    std::llround(length * shares[i])});
  }
  const double start = workers_.agreed_seconds();
  workers_.run_round(jobs, state.temperature);
  seconds_per_sweep_ = (workers_.agreed_seconds() - start) / (length * replica_count(state));
}

std::optional<double> Schedule::seconds_left(const RunState& state, double wanted) const {
  if (seconds_per_sweep_ == 0) return std::nullopt;
  const double least = 1.0 * fewest_blocks * state.block_length - state.boxes.back().sweeps();
  return std::max(wanted, least) * seconds_per_sweep_;
}

}  // namespace isingtc::bulk
