#include "isingtc/bulk/monte_carlo.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "isingtc/bulk/saved_run.hpp"
#include "isingtc/bulk/schedule.hpp"

namespace isingtc::bulk {
namespace {

void check_anisotropy(const Couplings<double>& j) {
  constexpr double rounding = 1 - 1e-12;
  if (j.x < 1e-5 * rounding * j.z ||
      (j.y > 0 && j.y < rounding * std::max(1e-4 * j.x, 1e-6 * j.z))) {
    throw InvalidInput(
        "monte-carlo needs Jx/Jz >= 1e-5 and, unless Jy = 0, Jy/Jx >= 1e-4 and Jy/Jz >= 1e-6, or "
        "its boxes grow too large; the method bulk has no such limit");
  }
}

std::string duration_text(double seconds) {
  if (seconds < 100) return fmt::format("{:.0f} s", std::ceil(seconds));
  if (seconds < 6000) return fmt::format("{:.0f} min", seconds / 60);
  return fmt::format("{:.1f} h", seconds / 3600);
}

std::string progress_text(const RunState& state, const std::optional<Measurement>& now,
                          std::optional<double> seconds_left) {
  std::string text = fmt::format("sizes up to {}", state.sizes.back());
  if (!now) return text;
  text += fmt::format(": Tc = {:.7f} Jz, precision {:.1e}", now->tc, now->uncertainty() / now->tc);
  return seconds_left ? text + ", about " + duration_text(*seconds_left) + " left" : text;
}

/// The measurement, if it rests on enough blocks to have an error bar.
std::optional<Measurement> usable_measurement(const RunState& state) {
  return state.boxes.back().blocks.size() >= fewest_blocks ? state.measurement() : std::nullopt;
}

bool is_finished(const RunState& state, const Schedule& schedule) {
  const auto now = usable_measurement(state);
  return now && schedule.further_sweeps(state, *now) <= 0;
}

void run_rounds(RunState& state, Schedule& schedule, Workers& workers, SavedRun& saved) try {
  constexpr int most_restarts = 20;
  for (int restarts = 0; !is_finished(state, schedule);) {
    const auto now = state.measurement();
    const double wanted = now ? schedule.further_sweeps(state, *now) : 0;
    workers.report(progress_text(state, now, schedule.seconds_left(state, wanted)));
    schedule.run_round(state, wanted);
    if (!state.recentre() && ++restarts == most_restarts) {
      throw ComputationFailed("monte-carlo could not bring Tc within reach of its reweighting");
    }
    saved.save_if_due(state);
  }
} catch (const OutOfTime&) {
  if (!usable_measurement(state)) throw;
}

}  // namespace

void check_budget(double precision, std::optional<double> seconds) {
  if (!(precision >= finest_precision && precision <= 0.01)) {
    throw InvalidInput("the precision is relative and must lie between 1e-6 and 0.01");
  }
  if (seconds && !(*seconds >= 1 && *seconds <= 86400)) {
    throw InvalidInput("the time budget must lie between 1 and 86400 seconds");
  }
}

Measurement measure_tc(const Couplings<double>& j, const MonteCarloOptions& options,
                       const Ranks& ranks) {
  check_anisotropy(j);
  check_budget(options.precision, options.seconds);
  Workers workers(j, options, ranks);
  Schedule schedule(options, ranks, workers);
  SavedRun saved(j, options, ranks, workers);
  RunState state = saved.resume();
  if (!is_finished(state, schedule)) {
    saved.check_writable();
    if (state.temperature == 0) {
      schedule.set_up(j, state);
      saved.save(state);
    }
    run_rounds(state, schedule, workers, saved);
    // A budget counts as spent, so that the same command gives this answer again.
    state.seconds = options.seconds.value_or(0);
    saved.save(state);
  }
  return state.measurement().value_or(Measurement{});
}

}  // namespace isingtc::bulk
