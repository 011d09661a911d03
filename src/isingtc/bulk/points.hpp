#pragma once

#include <istream>
#include <string>
#include <vector>

#include "isingtc/bulk/monte_carlo.hpp"

namespace isingtc::bulk {

/// One Monte Carlo measurement at Jz = 1, with all that is needed to repeat it.
struct Point {
  enum class Role {
    fit,
    test,   ///< kept out of the fit, and of every choice made for it
    small,  ///< on boxes too small on purpose, to show the corrections to scaling
  };
  Role role = Role::fit;
  Couplings<double> j{0, 0, 1};
  MonteCarloOptions options;
  Measurement measured{};

  [[nodiscard]] bool is_fitted() const { return role == Role::fit; }
};

/// The first line of a file of points. A plan has only the first eight columns.
inline constexpr const char* point_columns =
    "role\tjx\tjy\tseed\tprecision\tsmall\tmiddle\tlarge\ttc\tstatistical\textrapolation\tunit_x"
    "\tunit_z\tsweeps";

std::vector<Point> read_plan(std::istream& file);
std::vector<Point> read_points(std::istream& file);
std::string format_plan(const Point& point);
std::string format_point(const Point& point);

}  // namespace isingtc::bulk
