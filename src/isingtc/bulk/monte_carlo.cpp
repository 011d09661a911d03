#include "isingtc/bulk/monte_carlo.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/bulk/search.hpp"
#include "isingtc/numeric/parallel.hpp"
#include "isingtc/storage/archive.hpp"
#include "isingtc/storage/checkpoint_file.hpp"

namespace isingtc::bulk {
namespace {

constexpr double finest_precision = 1e-6;

/// Runs stay at one temperature while R of the largest box is this near to its value at Tc.
constexpr double near_enough = 0.03;

/// A plan has its points to spread over the cores, so each can spare the time that replicas take to
/// settle.
constexpr std::size_t planned_replicas = 4;

/// Site updates in one block of the largest box, unless the shortest block has more: some seconds.
constexpr double most_block_work = 5e8;

void check_anisotropy(const Couplings<double>& j) {
  constexpr double rounding = 1 - 1e-12;
  if (j.x < 1e-5 * rounding * j.z ||
      (j.y > 0 && j.y < rounding * std::max(1e-4 * j.x, 1e-6 * j.z))) {
    throw InvalidInput(
        "monte-carlo needs Jx/Jz >= 1e-5 and, unless Jy = 0, Jy/Jx >= 1e-4 and Jy/Jz >= 1e-6, or "
        "its boxes grow too large; the method bulk has no such limit");
  }
}

/// All that a measurement carries from round to round. docs/long-runs.md lists these fields: a
/// change to them is a new version of that format.
struct State {
  double seconds = 0;
  double temperature = 0;  ///< of the next round; 0 until the search is over
  BoxFamily family;
  Sizes sizes{};
  double block_length = 0;  ///< of the largest box, at the least
  std::array<Ensemble, 3> boxes;

  void fields(auto& archive) { archive(seconds, temperature, family, sizes, block_length, boxes); }

  /// False for numbers that no run would have saved.
  [[nodiscard]] bool is_sound(Box unit) const {
    if (temperature == 0) return true;
    bool sound = temperature > 0 && family.slope_at_three > 0 && family.unit == unit &&
                 block_length >= shortest_block;
    for (std::size_t i = 0; i < boxes.size() && sound; ++i) {
      const Ensemble& box = boxes[i];
      sound = sizes[i] >= 2 && sizes[i] < 5000 && box.box == family.box(sizes[i]) &&
              !box.replicas.empty() && std::ranges::all_of(box.replicas, [&](const Spins& spins) {
                return spins.empty() || spins.size() == box.box.words();
              });
    }
    return sound;
  }
};

std::string arguments_of(const Couplings<double>& j, const MonteCarloOptions& options) {
  std::string line = fmt::format("monte-carlo jx/jz={} jy/jz={} seed={} ", j.x, j.y, options.seed);
  line += options.seconds ? fmt::format("seconds={}", *options.seconds)
                          : fmt::format("precision={}", options.precision);
  if (options.sizes.back() != 0) line += fmt::format(" sizes={}", fmt::join(options.sizes, ","));
  return line;
}

std::string duration_text(double seconds) {
  if (seconds < 100) return fmt::format("{:.0f} s", std::ceil(seconds));
  if (seconds < 6000) return fmt::format("{:.0f} min", seconds / 60);
  return fmt::format("{:.1f} h", seconds / 3600);
}

class Experiment {
 public:
  Experiment(const Couplings<double>& j, const MonteCarloOptions& options, const Team& team)
      : j_(j),
        options_(options),
        team_(team),
        crew_(j, options, team),
        file_(options.checkpoint, arguments_of(j, options)) {}

  Measurement run() {
    resume();
    if (state_.temperature == 0) set_up();
    std::optional<Measurement> best;
    for (int lost = 0; lost < 20;) {
      const auto now = measurement();
      if (now && state_.boxes.back().blocks.size() >= fewest_blocks) best = now;
      const double wanted = now ? further_sweeps(*now) : 0;
      if (best && wanted <= 0) break;
      try {
        run_round(wanted, now);
      } catch (const OutOfTime&) {
        if (!best) throw;
        return *best;
      }
      if (!recentre()) {
        ++lost;
        best.reset();
      }
      save_if_due();
    }
    if (!best) {
      throw ComputationFailed("monte-carlo could not bring Tc within reach of its reweighting");
    }
    save();
    return *best;
  }

 private:
  [[nodiscard]] bool is_planned() const { return options_.sizes.back() != 0; }

  void resume() {
    if (options_.checkpoint.empty()) return;
    const auto read = [&] { return team_.leads() ? file_.load().value_or("") : ""; };
    const std::string saved = team_.share_result(read).front();
    if (saved.empty()) return save();  // to learn at once if it cannot be written
    try {
      state_ = storage::unpacked<State>(saved);
      if (!state_.is_sound(unit_box(j_))) throw storage::Malformed();
    } catch (const storage::Malformed&) {
      file_.refuse("is damaged: its numbers do not fit together");
    }
    crew_.count_earlier_seconds(state_.seconds);
  }

  void save() {
    if (options_.checkpoint.empty()) return;
    state_.seconds = crew_.agreed_seconds();
    crew_.collect_spins(state_.boxes);
    team_.share_result([&] {
      if (team_.leads()) file_.save(storage::packed(state_));
      return std::string();
    });
    // Saving takes at most a fiftieth of the time.
    next_save_ = state_.seconds + std::max(1.0, 50 * (crew_.agreed_seconds() - state_.seconds));
  }

  void save_if_due() {
    if (!options_.checkpoint.empty() && crew_.agreed_seconds() >= next_save_) save();
  }

  /// With a time budget, what a slow machine would reach in it.
  [[nodiscard]] double planned_precision() const {
    if (!options_.seconds) return options_.precision;
    double threads = 0;
    for (const std::string& count : team_.share(storage::packed(numeric::thread_count()))) {
      threads += storage::unpacked<int>(count);
    }
    return std::max(finest_precision, 6e-4 / std::sqrt(*options_.seconds * threads));
  }

  void set_up() {
    BoxFamily& family = state_.family;
    family.unit = unit_box(j_);
    const double rough = bisect_on_a_small_box(j_, family, crew_);
    const double precision = planned_precision();
    state_.sizes = is_planned() ? options_.sizes : family.cheapest_sizes(precision);
    const std::size_t replicas =
        is_planned() ? planned_replicas : family.replica_count(state_.sizes, precision);
    // Noise that a control explains spills over the ends of a block, so long ones are better. With
    // a time budget, an early answer is better still.
    const double blocks = std::max(80.0, 8.0 * static_cast<double>(replicas));
    state_.block_length =
        std::clamp<double>(family.expected_sweeps(state_.sizes, precision) / blocks, shortest_block,
                           options_.seconds ? shortest_block : 1000);
    state_.temperature = follow_crossings(rough, state_.sizes.back(), family, crew_);
    for (std::size_t i = 0; i < state_.boxes.size(); ++i) {
      state_.boxes[i] = {family.box(state_.sizes[i]), 0, std::vector<Spins>(replicas)};
    }
    save();
  }

  /// Where the sum of c R(L) vanishes; nothing if some box has no blocks.
  [[nodiscard]] std::optional<Measurement> measurement() const {
    const BoxFamily& family = state_.family;
    const auto c = family.coefficients(state_.sizes);
    double tc = state_.temperature;
    double error = 0;
    // The second pass has the error of reweighting all the way to Tc.
    for (int pass = 0; pass < 2; ++pass) {
      double sum = 0, variance = 0, slope = 0;
      for (std::size_t i = 0; i < c.size(); ++i) {
        if (state_.boxes[i].blocks.empty()) return std::nullopt;
        const Wrapping r = state_.boxes[i].at(tc);
        const bool has_own_slope = state_.boxes[i].blocks.size() >= fewest_blocks;
        sum += c[i] * r.probability;
        variance += std::pow(c[i] * r.error, 2);
        slope += c[i] * (has_own_slope ? r.slope : family.expected_slope(state_.sizes[i]));
      }
      tc *= std::exp(sum / slope);
      error = std::sqrt(variance) / std::abs(slope);
    }
    return Measurement{tc,          tc * error,   tc * family.bias(state_.sizes),
                       family.unit, state_.sizes, std::llround(state_.boxes.back().sweeps())};
  }

  /// Of the largest box, over all replicas.
  [[nodiscard]] double further_sweeps(const Measurement& now) const {
    if (options_.seconds) {
      const double left = 0.97 * *options_.seconds - crew_.agreed_seconds();
      const double affordable = left / std::max(seconds_per_sweep_, 1e-9);
      return affordable < state_.block_length * replica_count() ? 0 : affordable;
    }
    const double bias = is_planned() ? 0 : now.extrapolation;
    const double allowed = std::pow(options_.precision * now.tc, 2) - bias * bias;
    return static_cast<double>(now.sweeps) * (std::pow(now.statistical, 2) / allowed - 1);
  }

  [[nodiscard]] double replica_count() const {
    return static_cast<double>(state_.boxes.back().replicas.size());
  }

  void run_round(double wanted, const std::optional<Measurement>& now) {
    report(wanted, now);
    const Ensemble& largest = state_.boxes.back();
    const double longest =
        std::min(largest.sweeps() / 10 / replica_count(), most_block_work / largest.box.sites());
    const double length =
        std::max(state_.block_length, std::min(wanted / replica_count(), longest));
    const auto shares = state_.family.shares(state_.sizes);
    std::vector<Crew::Job> jobs;
    for (std::size_t i = shares.size(); i-- > 0;) {
      jobs.push_back({state_.boxes[i], settling_sweeps(i), std::llround(length * shares[i])});
    }
    const double start = crew_.agreed_seconds();
    crew_.run_round(jobs, state_.temperature);
    seconds_per_sweep_ = (crew_.agreed_seconds() - start) / (length * replica_count());
  }

  [[nodiscard]] std::int64_t settling_sweeps(std::size_t i) const {
    const Ensemble& box = state_.boxes[i];
    if (box.rounds == 0) return first_settling;
    return box.blocks.empty() || box.blocks.back().temperature != state_.temperature ? 24 : 0;
  }

  /// Moves the next round to the best Tc so far. False if that left some blocks out of reach.
  bool recentre() {
    const Measurement now = measurement().value_or(Measurement{});
    const double shift = std::log(now.tc / state_.temperature);
    const BoxFamily& family = state_.family;
    const double slope = family.expected_slope(state_.sizes.back());
    const double tolerated =
        std::clamp(1.5 * slope * now.statistical / now.tc, near_enough, reweighting_reach);
    if (std::abs(shift) * slope < tolerated) return true;
    state_.temperature = moved(state_.temperature, shift, state_.sizes.back(), family);
    const std::size_t before = state_.boxes.back().blocks.size();
    for (std::size_t i = 0; i < state_.boxes.size(); ++i) {
      state_.boxes[i].forget_beyond(state_.temperature,
                                    reweighting_reach / family.expected_slope(state_.sizes[i]));
    }
    return state_.boxes.back().blocks.size() == before;
  }

  void report(double wanted, const std::optional<Measurement>& now) {
    std::string text = fmt::format("sizes up to {}", state_.sizes.back());
    if (now) {
      text +=
          fmt::format(": Tc = {:.7f} Jz, precision {:.1e}", now->tc, now->uncertainty() / now->tc);
      const double least =
          1.0 * fewest_blocks * state_.block_length - static_cast<double>(now->sweeps);
      if (seconds_per_sweep_ > 0) {
        text += ", about " + duration_text(std::max(wanted, least) * seconds_per_sweep_) + " left";
      }
    }
    crew_.report(text);
  }

  Couplings<double> j_;
  const MonteCarloOptions& options_;
  const Team& team_;
  Crew crew_;
  storage::CheckpointFile file_;
  State state_;
  double next_save_ = 0;
  double seconds_per_sweep_ = 0;
};

}  // namespace

void check_budget(double precision, std::optional<double> seconds) {
  if (!(precision >= finest_precision && precision <= 0.01)) {
    throw InvalidInput("the precision is relative and must lie between 1e-6 and 0.01");
  }
  if (seconds && !(*seconds >= 1 && *seconds <= 86400)) {
    throw InvalidInput("the time budget must lie between 1 and 86400 seconds");
  }
}

Measurement measure_tc_together(const Couplings<double>& j, const MonteCarloOptions& options,
                                const Team& team) {
  check_anisotropy(j);
  check_budget(options.precision, options.seconds);
  return Experiment(j, options, team).run();
}

Measurement measure_tc(const Couplings<double>& j, const MonteCarloOptions& options) {
  return delegate ? delegate(j, options) : measure_tc_together(j, options, Team());
}

}  // namespace isingtc::bulk
