#pragma once

#include <cstddef>
#include <exception>
#include <string>
#include <vector>

#include "isingtc/error.hpp"

namespace isingtc::bulk {

/// The processes that share one measurement, as in MPI. Rank 0 is the leader. This class itself is
/// a single process; src/mpi has the kind with several.
class Ranks {
 public:
  Ranks() = default;
  Ranks(const Ranks&) = delete;
  Ranks& operator=(const Ranks&) = delete;
  virtual ~Ranks() = default;

  [[nodiscard]] virtual std::size_t rank() const { return 0; }
  [[nodiscard]] virtual std::size_t size() const { return 1; }
  [[nodiscard]] bool is_leader() const { return rank() == 0; }

  /// A replica stays with one rank from start to end.
  [[nodiscard]] std::size_t owner_of(std::size_t replica) const { return replica % size(); }

  /// Every rank's message, in the order of the ranks. All must call it.
  [[nodiscard]] virtual std::vector<std::string> all_gather(const std::string& own) const {
    return {own};
  }

  /// Carries the sender's `message` to the receiver. Only those two call it.
  virtual void transfer(std::string& /*message*/, std::size_t /*sender*/,
                        std::size_t /*receiver*/) const {}

  /// Gathers what `work` returns. If it throws on any rank, this throws on all, so that none is
  /// left waiting.
  template <class Work>
  std::vector<std::string> all_gather_result(const Work& work) const {
    std::string own;
    std::exception_ptr failure;
    try {
      own = '+' + work();
    } catch (const std::exception& error) {
      own = '-' + std::string(error.what());
      failure = std::current_exception();
    }
    std::vector<std::string> all = all_gather(own);
    if (failure) std::rethrow_exception(failure);
    for (std::string& message : all) {
      if (message.front() == '-') throw ComputationFailed(message.substr(1));
      message.erase(0, 1);
    }
    return all;
  }

  /// Runs `work` on the leader alone. If it throws there, this throws on all.
  template <class Work>
  void on_leader(const Work& work) const {
    all_gather_result([&] {
      if (is_leader()) work();
      return std::string();
    });
  }
};

}  // namespace isingtc::bulk
