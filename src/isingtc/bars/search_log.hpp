#pragma once

#include <array>
#include <chrono>
#include <optional>
#include <string>
#include <vector>

#include "isingtc/numeric/lanczos.hpp"
#include "isingtc/storage/checkpoint_file.hpp"

namespace isingtc::bars {

/// The leading eigenpair of each sector of one matrix.
struct Eigenpairs {
  std::array<double, 3> parameters{};      ///< Kx, Ky and t
  std::array<numeric::RitzPair, 2> pairs;  ///< even, then odd; a vector not yet begun is empty

  void fields(auto& archive) { archive(parameters, pairs); }
};

/// All that a search carries from one pass of Lanczos to the next. docs/long-runs.md lists these
/// fields: a change to them, or to the order of the orbits, is a new version of that format.
struct SearchState {
  std::vector<Eigenpairs> finished;  ///< in the order asked for, without their vectors
  Eigenpairs latest;
  int sectors_done = 2;  ///< of `latest`

  void fields(auto& archive) { archive(finished, sectors_done, latest); }
};

/// A search's state, and the checkpoint that holds it if `path` is not empty.
class SearchLog {
 public:
  /// Reads the file, or creates it. `run` names the computation and all its arguments.
  SearchLog(const std::string& path, const std::string& run);

  /// The matrix that the saved search did next; null once all of those have been replayed.
  [[nodiscard]] const Eigenpairs* next_saved() const;

  /// Whether the file holds a search that ran to its end. It is then never written again.
  [[nodiscard]] bool is_closed() const { return closed_; }

  /// A resumed search asks for the same matrices in the same order, and is answered from the file.
  /// Null if this one must be computed.
  const Eigenpairs* replay(const std::array<double, 3>& parameters);

  /// Notes that `state.latest` is finished.
  const Eigenpairs& record();

  void check_vectors(std::size_t length) const;
  void save_if_due();

  /// Saves the answers alone, which is all that a finished run needs.
  void close();

  SearchState state;

 private:
  using Clock = std::chrono::steady_clock;

  void save();

  std::optional<storage::CheckpointFile> file_;
  bool closed_ = false;
  std::size_t answered_ = 0;
  Clock::time_point next_save_{};
};

}  // namespace isingtc::bars
