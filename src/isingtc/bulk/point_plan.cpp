#include "isingtc/bulk/point_plan.hpp"

#include <algorithm>
#include <fstream>
#include <set>
#include <sstream>

#include <fmt/format.h>

#include "isingtc/bulk/points.hpp"
#include "isingtc/storage/table_file.hpp"

namespace isingtc::bulk {
namespace {

std::vector<Point> lacking_points(const PointPlan& files) {
  std::ifstream plan_file(files.plan), results_file(files.results);
  if (!plan_file) throw InvalidInput("cannot read " + files.plan.string());
  auto points = read_plan(plan_file);
  std::set<std::uint64_t> seeds;
  for (const Point& point : points) {
    if (!seeds.insert(point.options.seed).second) {
      throw InvalidInput(
          fmt::format("two points of the plan have the seed {}", point.options.seed));
    }
  }
  for (const Point& done : read_points(results_file)) {
    std::erase_if(points, [&](const Point& point) {
      if (point.options.seed != done.options.seed) return false;
      if (format_plan(point) == format_plan(done)) return true;
      throw InvalidInput(fmt::format(
          "the point with the seed {} in {} is not the one planned; delete that row to measure it "
          "again, or plan the new point with another seed",
          done.options.seed, files.results.string()));
    });
  }
  return points;
}

std::filesystem::path checkpoint_of(const PointPlan& files, const Point& point) {
  return files.checkpoints / fmt::format("{}.checkpoint", point.options.seed);
}

void record(const PointPlan& files, const Point& point, const std::string& row) {
  storage::append_row(files.results, point_columns, row);
  std::filesystem::remove(checkpoint_of(files, point));
}

}  // namespace

std::size_t PointPlan::lacking() const {
  return lacking_points(*this).size();
}

void PointPlan::measure(const Ranks& everyone, const RankGroup& group) const {
  std::vector<Point> points;
  everyone.all_gather_result([&] {
    points = lacking_points(*this);
    if (everyone.is_leader() && !points.empty()) std::filesystem::create_directories(checkpoints);
    return std::string();
  });
  const auto rows_by_rank = everyone.all_gather_result([&] {
    std::string rows;
    for (std::size_t i = group.index; i < points.size(); i += group.count) {
      Point& point = points[i];
      point.options.checkpoint = checkpoint_of(*this, point);
      if (group.ranks.is_leader()) {
        point.options.progress = progress_labelled(fmt::format(
            "Point {} of {}, Jx = {}, Jy = {}: ", i + 1, points.size(), point.j.x, point.j.y));
      }
      point.measured = measure_tc(point.j, point.options, group.ranks);
      if (group.count == 1) everyone.on_leader([&] { record(*this, point, format_point(point)); });
      rows += format_point(point) + '\n';
    }
    return rows;
  });
  if (!everyone.is_leader() || group.count == 1) return;
  // Rank r belongs to group r modulo their number.
  std::vector<std::istringstream> rows_by_group(rows_by_rank.begin(), rows_by_rank.end());
  for (std::size_t i = 0; i < points.size(); ++i) {
    std::string row;
    std::getline(rows_by_group[i % group.count], row);
    record(*this, points[i], row);
  }
}

}  // namespace isingtc::bulk
