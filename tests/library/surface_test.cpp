#include "isingtc/bulk/surface.hpp"

#include "catch.hpp"
#include "support.hpp"

namespace isingtc::bulk {
namespace {

double tc_of(double jx, double jy) {
  return Surface::committed().temperature({jx, jy, 1}).value;
}

}  // namespace

TEST_CASE("points kept out of the fit lie on the surface") {
  int tested = 0;
  for (const Point& point : committed_points()) {
    if (point.fitted) continue;
    ++tested;
    const Estimate fit = Surface::committed().temperature(point.j);
    CAPTURE(point.j.x, point.j.y);
    CHECK(agree(fit.value, point.measured.tc, 3e-4));
    CHECK(std::abs(fit.value - point.measured.tc) <
          3 * std::hypot(fit.uncertainty, point.measured.uncertainty()));
  }
  CHECK(tested >= 10);
}

TEST_CASE("points kept out of the fit have no say in it") {
  auto points = committed_points();
  for (Point& point : points) point.measured.tc *= point.fitted ? 1 : 2;
  CHECK(Surface(points).coefficients() == Surface::committed().coefficients());
  points.resize(5);
  CHECK_THROWS_WITH(Surface(points), containing("too few"));
}

TEST_CASE("the surface agrees with values from elsewhere") {
  struct Known {
    double jx, jy, tc, error;
  };
  // The first is Ferrenberg, Xu and Landau's; the rest are from a separate Wolff program.
  for (const Known known : {Known{1, 1, 4.5115232, 1e-7},
                            {1, 0.25, 3.1758, 3e-4},
                            {1, 0.01, 2.3983, 4e-4},
                            {0.1, 0.1, 1.3430, 2e-4},
                            {0.02, 0.0003, 0.6078, 1e-4}}) {
    const Estimate fit = Surface::committed().temperature({known.jx, known.jy, 1});
    CAPTURE(known.jx, known.jy);
    CHECK(std::abs(fit.value - known.tc) < 3 * std::hypot(fit.uncertainty, known.error));
    CHECK(3 * fit.uncertainty < 3e-4 * fit.value);
  }
}

TEST_CASE("decoupling chains meet the critical field of the transverse-field model") {
  for (const double jx : {1e-6, 1e-30, 1e-100}) {
    const double t = tc_of(jx, jx);
    CHECK(agree(std::exp(-2 / t) * t / jx, 3.04438, 5e-4));  // Bloete and Deng
  }
}

TEST_CASE("the surface leaves Onsager's edge with the power 4/7") {
  for (const double jx : {1.0, 0.1, 1e-8}) {
    const double plane = tc_of(jx, 0);
    CHECK(agree(std::sinh(2 * jx / plane) * std::sinh(2 / plane), 1, 1e-12));
    const double growth = (tc_of(jx, 1e-9 * jx) - plane) / (tc_of(jx, 1e-10 * jx) - plane);
    CHECK(agree(std::log10(growth), 4.0 / 7, 1e-3));
  }
}

TEST_CASE("the surface has no crease where two couplings trade places") {
  // By symmetry the two slopes are equal there. The fit knows that for x and z, but not for y.
  for (const double j : {0.9, 0.3, 0.01}) {
    const double step = 1e-4 * j;
    CHECK(agree(tc_of(j + step, j) - tc_of(j, j), tc_of(j, j) - tc_of(j, j - step), 0.02));
  }
}

}  // namespace isingtc::bulk
