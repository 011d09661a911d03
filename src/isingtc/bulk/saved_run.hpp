#pragma once

#include <memory>

#include "isingtc/bulk/run_state.hpp"
#include "isingtc/bulk/workers.hpp"
#include "isingtc/storage/checkpoint_file.hpp"

namespace isingtc::bulk {

/// The checkpoint of a measurement. All ranks make the same calls, and only the leader has the
/// file. Without a checkpoint in the options, none of them does anything.
class SavedRun {
 public:
  SavedRun(const Couplings<double>& j, const MonteCarloOptions& options, const Ranks& ranks,
           Workers& workers);

  /// The saved state, in which each rank has the spins of its own replicas; or else a new one.
  RunState resume();

  /// Throws InvalidInput now, if a save after the work would fail.
  void check_writable() const;

  void save(RunState& state);
  void save_if_due(RunState& state);

 private:
  [[nodiscard]] bool is_wanted() const { return !options_.checkpoint.empty(); }
  [[nodiscard]] std::optional<RunState> read(const storage::CheckpointFile& file) const;

  Couplings<double> j_;
  const MonteCarloOptions& options_;
  const Ranks& ranks_;
  Workers& workers_;
  std::unique_ptr<storage::CheckpointFile> file_;
  double next_save_ = 0;
};

}  // namespace isingtc::bulk
