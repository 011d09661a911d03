#pragma once

#include <cstddef>
#include <exception>
#include <string>
#include <vector>

#include "isingtc/error.hpp"

namespace isingtc::bulk {

/// The processes that share one measurement. All make the same calls in the same order. As it
/// stands this is a team of one; src/mpi has the other kind.
class Team {
 public:
  Team() = default;
  Team(const Team&) = delete;
  Team& operator=(const Team&) = delete;
  virtual ~Team() = default;

  [[nodiscard]] virtual std::size_t rank() const { return 0; }
  [[nodiscard]] virtual std::size_t size() const { return 1; }
  [[nodiscard]] bool leads() const { return rank() == 0; }

  /// Every member's message, in the order of their ranks.
  [[nodiscard]] virtual std::vector<std::string> share(const std::string& own) const {
    return {own};
  }

  /// The same for the leader alone. The others get nothing.
  [[nodiscard]] virtual std::vector<std::string> collect(const std::string& own) const {
    return {own};
  }

  /// Shares what `work` returns. If it throws on any member, this throws on all, so none is left
  /// waiting.
  template <class Work>
  std::vector<std::string> share_result(const Work& work) const {
    std::string own;
    std::exception_ptr failure;
    try {
      own = '+' + work();
    } catch (const std::exception& error) {
      own = '-' + std::string(error.what());
      failure = std::current_exception();
    }
    std::vector<std::string> all = share(own);
    if (failure) std::rethrow_exception(failure);
    for (std::string& message : all) {
      if (message.front() == '-') throw ComputationFailed(message.substr(1));
      message.erase(0, 1);
    }
    return all;
  }
};

}  // namespace isingtc::bulk
