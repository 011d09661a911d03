#include "tools/point_plan.hpp"

#include <algorithm>
#include <fstream>
#include <iostream>
#include <set>
#include <sstream>

#include <fmt/format.h>

#include "cli/console.hpp"
#include "isingtc/bulk/points.hpp"

namespace isingtc::tools {
namespace {

std::vector<bulk::Point> lacking_points(const PointPlan& files) {
  std::ifstream plan_file(files.plan), results_file(files.results);
  if (!plan_file) throw InvalidInput("cannot read " + files.plan.string());
  auto points = bulk::read_plan(plan_file);
  std::set<std::uint64_t> seeds;
  for (const bulk::Point& point : points) {
    if (!seeds.insert(point.options.seed).second) {
      throw InvalidInput(
          fmt::format("two points of the plan have the seed {}", point.options.seed));
    }
  }
  for (const bulk::Point& done : bulk::read_points(results_file)) {
    if (done.role != bulk::Point::Role::earlier) seeds.erase(done.options.seed);
  }
  std::erase_if(points,
                [&](const bulk::Point& point) { return !seeds.contains(point.options.seed); });
  return points;
}

std::filesystem::path checkpoint_of(const PointPlan& files, const bulk::Point& point) {
  return files.checkpoints / fmt::format("{}.checkpoint", point.options.seed);
}

void record(const PointPlan& files, const bulk::Point& point, const std::string& row) {
  append_row(files.results, bulk::point_columns, row);
  std::filesystem::remove(checkpoint_of(files, point));
}

}  // namespace

std::function<void(const std::string&)> logged_progress(const std::string& label) {
  return cli::throttled([label](const std::string& text) { std::cerr << label + text + '\n'; });
}

void append_row(const std::filesystem::path& path, const char* heading, const std::string& row) {
  const std::string start = std::filesystem::exists(path) ? "" : std::string(heading) + '\n';
  std::ofstream file(path, std::ios::app);
  if (!(file << start + row + '\n' << std::flush)) {
    throw std::runtime_error("cannot write " + path.string());
  }
}

std::size_t PointPlan::lacking() const {
  return lacking_points(*this).size();
}

void PointPlan::measure(const bulk::Team& everyone, const Division& division) const {
  std::vector<bulk::Point> points;
  everyone.share_result([&] {
    points = lacking_points(*this);
    if (everyone.leads() && !points.empty()) std::filesystem::create_directories(checkpoints);
    return std::string();
  });
  const auto rows_by_rank = everyone.share_result([&] {
    std::string rows;
    for (std::size_t i = division.index; i < points.size(); i += division.groups) {
      bulk::Point& point = points[i];
      point.options.checkpoint = checkpoint_of(*this, point);
      if (division.group.leads()) {
        point.options.progress = logged_progress(fmt::format(
            "Point {} of {}, Jx = {}, Jy = {}: ", i + 1, points.size(), point.j.x, point.j.y));
      }
      point.measured = bulk::measure_tc_together(point.j, point.options, division.group);
      division.group.share_result([&] {
        if (everyone.leads() && division.groups == 1) record(*this, point, format_point(point));
        return std::string();
      });
      rows += format_point(point) + '\n';
    }
    return rows;
  });
  if (!everyone.leads() || division.groups == 1) return;
  // Rank r belongs to group r modulo their number.
  std::vector<std::istringstream> rows_by_group(rows_by_rank.begin(), rows_by_rank.end());
  for (std::size_t i = 0; i < points.size(); ++i) {
    std::string row;
    std::getline(rows_by_group[i % division.groups], row);
    record(*this, points[i], row);
  }
}

}  // namespace isingtc::tools
