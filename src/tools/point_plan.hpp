#pragma once

#include <filesystem>
#include <functional>

#include "isingtc/bulk/team.hpp"

namespace isingtc::tools {

/// The processes form `groups` teams. This one is in `group`, whose `index` is its rank modulo
/// that.
struct Division {
  const bulk::Team& group;
  std::size_t index, groups;
};

/// The files of one campaign of Monte Carlo points.
struct PointPlan {
  std::filesystem::path plan, results, checkpoints;

  /// How many planned points the results lack.
  [[nodiscard]] std::size_t lacking() const;

  /// Measures this group's share of them. Each is saved to a checkpoint of its own as it goes. A
  /// single group adds each result at once; several add theirs when all of `everyone` are done.
  void measure(const bulk::Team& everyone, const Division& division) const;
};

/// Progress for a log: a line on standard error every 20 seconds.
std::function<void(const std::string&)> logged_progress(const std::string& label);

/// Adds a line to a table, and first `heading` if the table is new.
void append_row(const std::filesystem::path& path, const char* heading, const std::string& row);

}  // namespace isingtc::tools
