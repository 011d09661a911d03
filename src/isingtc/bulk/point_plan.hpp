#pragma once

#include <filesystem>
#include <functional>

#include "isingtc/bulk/ranks.hpp"

namespace isingtc::bulk {

/// The ranks are dealt into `count` groups, which measure different points. This one is in `ranks`.
struct RankGroup {
  const Ranks& ranks;
  std::size_t index, count;
};

/// The files of one campaign of Monte Carlo points.
struct PointPlan {
  std::filesystem::path plan, results, checkpoints;
  /// Gives the function that shows the progress of the point with this label.
  std::function<void(const std::string&)> (*progress_labelled)(const std::string&);

  /// How many planned points the results lack.
  [[nodiscard]] std::size_t lacking() const;

  /// Measures this group's share of them. Each is saved to a checkpoint of its own as it goes. A
  /// single group adds each result at once; several add theirs when all of `everyone` are done.
  void measure(const Ranks& everyone, const RankGroup& group) const;
};

}  // namespace isingtc::bulk
