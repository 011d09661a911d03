#pragma once

#include <istream>
#include <string>
#include <vector>

#include "isingtc/bulk/monte_carlo.hpp"

namespace isingtc::bulk {

/// One Monte Carlo measurement at Jz = 1, with all that is needed to repeat it.
struct Point {
  bool fitted = false;  ///< false: kept out of the fit, to test it
  Couplings<double> j{0, 0, 1};
  MonteCarloOptions options;
  Measurement measured{};
};

/// The first line of a file of points. A plan has only the first five columns.
inline constexpr const char* point_columns =
    "role\tjx\tjy\tseed\tprecision\ttc\tstatistical\textrapolation\tunit_x\tunit_z\tsmall\tmiddle"
    "\tlarge\tsweeps";

std::vector<Point> read_plan(std::istream& file);
std::vector<Point> read_points(std::istream& file);
std::string format_point(const Point& point);

}  // namespace isingtc::bulk
