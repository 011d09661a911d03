#include "isingtc/bulk/saved_run.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace isingtc::bulk {
namespace {

std::string arguments_of(const Couplings<double>& j, const MonteCarloOptions& options) {
  std::string line = fmt::format("monte-carlo jx/jz={} jy/jz={} seed={} ", j.x, j.y, options.seed);
  line += options.seconds ? fmt::format("seconds={}", *options.seconds)
                          : fmt::format("precision={}", options.precision);
  if (options.sizes.back() != 0) line += fmt::format(" sizes={}", fmt::join(options.sizes, ","));
  return line;
}

/// Calls `visit(spins, owner)` for each replica that does not belong to the leader, on the leader
/// and on that owner.
void for_each_remote_replica(RunState& state, const Ranks& ranks,
                             const std::function<void(Spins&, std::size_t)>& visit) {
  for (Ensemble& box : state.boxes) {
    for (std::size_t replica = 0; replica < box.replicas.size(); ++replica) {
      const std::size_t owner = ranks.owner_of(replica);
      if (owner != 0 && (ranks.is_leader() || ranks.rank() == owner)) {
        visit(box.replicas[replica], owner);
      }
    }
  }
}

/// One replica at a time, so that no message outgrows MPI's limit of 2 GiB.
void copy_spins(Spins& spins, std::size_t sender, std::size_t receiver, const Ranks& ranks) {
  std::string message = ranks.rank() == sender ? storage::packed(spins) : "";
  ranks.transfer(message, sender, receiver);
  if (ranks.rank() == receiver) spins = storage::unpacked<Spins>(message);
}

std::string packed_without_spins(RunState& state) {
  std::array<std::vector<Spins>, 3> kept;
  for (std::size_t i = 0; i < kept.size(); ++i) {
    kept[i].resize(state.boxes[i].replicas.size());
    kept[i].swap(state.boxes[i].replicas);
  }
  std::string bytes = storage::packed(state);
  for (std::size_t i = 0; i < kept.size(); ++i) kept[i].swap(state.boxes[i].replicas);
  return bytes;
}

}  // namespace

SavedRun::SavedRun(const Couplings<double>& j, const MonteCarloOptions& options, const Ranks& ranks,
                   Workers& workers)
    : j_(j), options_(options), ranks_(ranks), workers_(workers) {}

std::optional<RunState> SavedRun::read(const storage::CheckpointFile& file) const try {
  const auto bytes = file.load();
  if (!bytes) return std::nullopt;
  auto state = storage::unpacked<RunState>(*bytes);
  if (!state.is_sound(unit_box(j_))) throw storage::Malformed();
  return state;
} catch (const storage::Malformed&) {
  file.refuse("is damaged: its numbers do not fit together");
}

RunState SavedRun::resume() {
  RunState state;
  if (!is_wanted()) return state;
  const std::string outline =
      ranks_
          .all_gather_result([&] {
            if (!ranks_.is_leader()) return std::string();
            file_ = std::make_unique<storage::CheckpointFile>(options_.checkpoint,
                                                              arguments_of(j_, options_));
            auto saved = read(*file_);
            return saved ? packed_without_spins(state = std::move(*saved)) : std::string();
          })
          .front();
  if (outline.empty()) {
    save(state);  // to learn at once if it cannot be written
    return state;
  }
  if (!ranks_.is_leader()) state = storage::unpacked<RunState>(outline);
  for_each_remote_replica(state, ranks_, [&](Spins& spins, std::size_t owner) {
    copy_spins(spins, 0, owner, ranks_);
    if (ranks_.is_leader()) spins = Spins();
  });
  workers_.count_earlier_seconds(state.seconds);
  return state;
}

void SavedRun::check_writable() const {
  if (is_wanted()) ranks_.on_leader([&] { file_->check_writable(); });
}

void SavedRun::save(RunState& state) {
  if (!is_wanted()) return;
  const double start = workers_.agreed_seconds();
  state.seconds = std::max(state.seconds, start);
  for_each_remote_replica(
      state, ranks_, [&](Spins& spins, std::size_t owner) { copy_spins(spins, owner, 0, ranks_); });
  ranks_.on_leader([&] {
    file_->save_streamed([&](storage::Writer& writer) { writer(state); });
    for_each_remote_replica(state, ranks_, [](Spins& spins, std::size_t) { spins = Spins(); });
  });
  // Saving takes at most a fiftieth of the time.
  next_save_ = start + std::max(1.0, 50 * (workers_.agreed_seconds() - start));
}

void SavedRun::save_if_due(RunState& state) {
  if (is_wanted() && workers_.agreed_seconds() >= next_save_) save(state);
}

}  // namespace isingtc::bulk
