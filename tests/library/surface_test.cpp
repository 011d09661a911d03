#include "isingtc/bulk/surface.hpp"

#include "catch.hpp"
#include "isingtc/paper/equation.hpp"
#include "support.hpp"

namespace isingtc::bulk {
namespace {

double tc_of(double jx, double jy) {
  return Surface::committed().temperature({jx, jy, 1}).value;
}

}  // namespace

TEST_CASE("points kept out of the fit lie on the surface") {
  int tested = 0;
  double chi_squared = 0;
  for (const Point& point : committed_points()) {
    if (point.is_fitted()) continue;
    ++tested;
    const Estimate fit = Surface::committed().temperature(point.j);
    CAPTURE(point.j.x, point.j.y);
    CHECK((point.j.x >= 0.002 && point.j.y >= point.j.x / 4));  // within Table 1
    CHECK(agree(fit.value, point.measured.tc, 6e-5));
    const double sigmas =
        (fit.value - point.measured.tc) / std::hypot(fit.uncertainty, point.measured.uncertainty());
    CHECK(std::abs(sigmas) < 3);
    chi_squared += sigmas * sigmas;
  }
  CHECK(chi_squared < tested + 3 * std::sqrt(2 * tested));
  CHECK(tested >= 8);
}

TEST_CASE("the surface's standard error is at most 0.0006%, in the fitted range and beyond it") {
  for (int i = 0; i <= 120; ++i) {
    for (int r = 0; r <= 140; ++r) {
      const double jx = std::pow(10, -i / 20.0);
      const Couplings<double> j{jx, jx * std::pow(10, -r / 20.0), 1};
      const Estimate fit = Surface::committed().temperature(j);
      CAPTURE(j.x, j.y);
      REQUIRE(fit.uncertainty <= 6e-6 * fit.value);
    }
  }
}

TEST_CASE("points kept out of the fit have no say in it") {
  auto points = committed_points();
  for (Point& point : points) point.measured.tc *= point.is_fitted() ? 1 : 2;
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
  }
}

TEST_CASE("decoupling chains meet the critical field of the transverse-field model") {
  for (const double jx : {1e-6, 1e-30, 1e-100}) {
    const double t = tc_of(jx, jx);
    CHECK(agree(std::exp(-2 / t) * t / jx, 3.044330, 2e-4));  // Huang and others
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

TEST_CASE("the surface lies between Onsager's Tc and that of chains in a mean field, everywhere") {
  for (double jx_decades = 0; jx_decades <= 100; jx_decades += jx_decades < 6 ? 0.125 : 2) {
    for (double decades = 0; decades <= 100; decades += decades < 6 ? 0.125 : 2) {
      const double jx = std::pow(10, -jx_decades);
      const Couplings<double> j{jx, jx * std::pow(10, -decades), 1};
      const double tc = tc_of(j.x, j.y);
      CAPTURE(j.x, j.y);
      // Far out, the surface is Onsager's line to the last bits of a double.
      REQUIRE(tc > paper::rough_temperature(paper::Equation::onsager, j) * (1 - 1e-13));
      REQUIRE(tc < paper::rough_temperature(paper::Equation::linear_chain, j));
    }
  }
}

TEST_CASE("exchanging two couplings changes nothing, so there is no crease where they are equal") {
  for (const double j : {0.9, 0.3, 0.01}) {
    CHECK(agree(tc_of(j, 0.9 * j), tc_of(0.9 * j, j), 1e-13));
    CHECK(agree(1.1 * tc_of(1 / 1.1, j / 1.1), tc_of(1.1, j), 1e-13));
    CHECK(agree(tc_of(j * (1 + 1e-5), j * (1 - 1e-5)), tc_of(j, j), 1e-10));
  }
}

TEST_CASE("boxes that are too small stray from the surface by no more than is allowed for") {
  REQUIRE(small_box_points().size() >= 6);
  for (const Point& point : small_box_points()) {
    const Measurement& m = point.measured;
    CHECK(std::abs(m.tc - tc_of(point.j.x, point.j.y)) < m.extrapolation + 3 * m.statistical);
  }
}

TEST_CASE("nested fits agree with fits made one by one") {
  using Column = numeric::NestedFit::Column;
  const Column x{0.0, 0.5, 1.0, 2.0, 3.0, 4.5};
  const Column y{1.0, 2.2, 2.9, 5.1, 7.2, 9.8};
  const numeric::NestedFit fit({Column(1.0, x.size()), x, x * x});
  // The textbook's straight line, through all the points but one.
  const auto predicted = [&](std::size_t left_out, double at) {
    Column weight(1.0, x.size());
    if (left_out < x.size()) weight[left_out] = 0;
    const double mean_x = (weight * x).sum() / weight.sum();
    const Column dx = weight * (x - mean_x);
    return (weight * y).sum() / weight.sum() + (at - mean_x) * (dx * y).sum() / (dx * dx).sum();
  };
  double missed = 0;
  for (std::size_t i = 0; i < x.size(); ++i) missed += std::pow(predicted(i, x[i]) - y[i], 2);
  CHECK(agree(fit.press(y, 2), missed, 1e-12));
  CHECK(agree(fit.coefficients(y, 2)[0], predicted(x.size(), 0), 1e-12));
  CHECK(agree(fit.variance(std::array{1.0, x.sum() / 6}), 1.0 / 6, 1e-12));
  CHECK(fit.chi_squared(1.0 - x + 3.0 * x * x, 3) < 1e-24);
}

}  // namespace isingtc::bulk
