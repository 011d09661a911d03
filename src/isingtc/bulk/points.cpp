#include "isingtc/bulk/points.hpp"

#include <sstream>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/error.hpp"

namespace isingtc::bulk {
namespace {

std::vector<Point> read_rows(std::istream& file, bool with_results) {
  std::vector<Point> points;
  std::string line;
  std::getline(file, line);
  while (std::getline(file, line)) {
    std::istringstream cells(line);
    cells.imbue(std::locale::classic());
    Point& point = points.emplace_back();
    std::string role;
    cells >> role >> point.j.x >> point.j.y >> point.options.seed >> point.options.precision;
    point.fitted = role == "fit";
    if (with_results) {
      Measurement& m = point.measured;
      m.unit.y = 1;
      cells >> m.tc >> m.statistical >> m.extrapolation >> m.unit.x >> m.unit.z >> m.sizes[0] >>
          m.sizes[1] >> m.sizes[2] >> m.sweeps;
    }
    if (!cells || (role != "fit" && role != "test")) {
      throw InvalidInput("malformed Monte Carlo point: " + line);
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

std::string format_point(const Point& point) {
  const Measurement& m = point.measured;
  return fmt::format("{}\t{}\t{}\t{}\t{}\t{:.7f}\t{:.7f}\t{:.7f}\t{}\t{}\t{}\t{}",
                     point.fitted ? "fit" : "test", point.j.x, point.j.y, point.options.seed,
                     point.options.precision, m.tc, m.statistical, m.extrapolation, m.unit.x,
                     m.unit.z, fmt::join(m.sizes, "\t"), m.sweeps);
}

}  // namespace isingtc::bulk
