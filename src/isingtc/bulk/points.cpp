// The browser runs this file too, and its C++ library has no std::ranges.

#include "isingtc/bulk/points.hpp"

#include <algorithm>
#include <sstream>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/error.hpp"

namespace isingtc::bulk {
namespace {

constexpr std::array role_names{"fit", "test", "small"};

std::vector<Point> read_rows(std::istream& file, bool with_results) {
  std::vector<Point> points;
  std::string line;
  std::getline(file, line);
  while (std::getline(file, line)) {
    if (line.find_first_not_of(" \t\r") == std::string::npos) continue;
    std::istringstream cells(line);
    cells.imbue(std::locale::classic());
    Point& point = points.emplace_back();
    Sizes& sizes = point.options.sizes;
    std::string role;
    cells >> role >> point.j.x >> point.j.y >> point.options.seed >> point.options.precision >>
        sizes[0] >> sizes[1] >> sizes[2];
    const auto named = std::find(role_names.begin(), role_names.end(), role);
    point.role = static_cast<Point::Role>(named - role_names.begin());
    if (with_results) {
      Measurement& m = point.measured;
      m.unit.y = 1;
      m.sizes = sizes;
      cells >> m.tc >> m.statistical >> m.extrapolation >> m.unit.x >> m.unit.z >> m.sweeps;
    }
    const bool in_order = 0 < point.j.y && point.j.y <= point.j.x && point.j.x <= 1 &&
                          1 < sizes[0] && sizes[0] < sizes[1] && sizes[1] < sizes[2];
    if (!cells || named == role_names.end() || !in_order) {
      throw InvalidInput(
          "malformed Monte Carlo point; it takes a role, 0 < jy <= jx <= 1, a seed, a precision "
          "and three rising sizes: " +
          line);
    }
  }
  return points;
}

}  // namespace

std::vector<Point> read_plan(std::istream& file) {
  return read_rows(file, false);
}

std::vector<Point> read_points(std::istream& file) {
  return read_rows(file, true);
}

std::string format_plan(const Point& point) {
  return fmt::format("{}\t{}\t{}\t{}\t{}\t{}", role_names.at(static_cast<std::size_t>(point.role)),
                     point.j.x, point.j.y, point.options.seed, point.options.precision,
                     fmt::join(point.options.sizes, "\t"));
}

std::string format_point(const Point& point) {
  const Measurement& m = point.measured;
  return fmt::format("{}\t{:.8f}\t{:.8f}\t{:.8f}\t{}\t{}\t{}", format_plan(point), m.tc,
                     m.statistical, m.extrapolation, m.unit.x, m.unit.z, m.sweeps);
}

}  // namespace isingtc::bulk
