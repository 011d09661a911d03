#include <bit>

#include "catch.hpp"
#include "isingtc/bulk/surface.hpp"
#include "isingtc/numeric/parallel.hpp"
#include "support.hpp"

namespace isingtc::bulk {
namespace {

constexpr double isotropic_tc = 1 / 0.221654626;  // Ferrenberg, Xu and Landau

/// The partition function, with the bonds through the face of `twisted_axis` reversed.
double enumerate(Box box, const Couplings<double>& k, int twisted_axis) {
  const std::array sides{box.x, box.y, box.z};
  const std::array strides{1, box.x, box.x * box.y};
  const std::array strengths{k.x, k.y, k.z};
  const int sites = box.x * box.y * box.z;
  double sum = 0;
  for (unsigned state = 0; state < 1U << (sites - 1); ++state) {
    double exponent = 0;
    for (int axis = 0; axis < 3; ++axis) {
      for (int site = 0; site < sites && sides[axis] > 1; ++site) {
        const bool at_face = site / strides[axis] % sides[axis] == sides[axis] - 1;
        const int next = site + (at_face ? 1 - sides[axis] : 1) * strides[axis];
        const bool aligned = ((state >> site ^ state >> next) & 1) == 0;
        exponent +=
            aligned != (at_face && axis == twisted_axis) ? strengths[axis] : -strengths[axis];
      }
    }
    sum += std::exp(exponent);
  }
  return sum;
}

/// A twisted box has the periodic one's bond configurations, less those that wind oddly.
double exact_wrapping(Box box, const Couplings<double>& k) {
  double twisted = enumerate(box, k, 0) + enumerate(box, k, 2);
  if (box.y > 1) twisted += enumerate(box, k, 1);
  return 1 - twisted / box.dimension() / enumerate(box, k, -1);
}

struct Coverage {
  double one_sigma = 0, two_sigma = 0;
};

Coverage coverage(const Couplings<double>& j, double truth, double precision, int seeds) {
  Coverage found;
  for (int seed = 1; seed <= seeds; ++seed) {
    MonteCarloOptions options;
    options.seed = seed;
    options.precision = precision;
    const Measurement m = measure_tc(j, options);
    const double sigmas = std::abs(m.tc - truth) / m.uncertainty();
    found.one_sigma += sigmas < 1 ? 1.0 / seeds : 0;
    found.two_sigma += sigmas < 2 ? 1.0 / seeds : 0;
  }
  return found;
}

}  // namespace

TEST_CASE("random bits have the right mean and no memory, in pieces of any length") {
  Generator generator(1);
  for (const double p : {0.0, 0.001, 0.019, 0.021, 0.358, 0.5, 0.9, 0.995}) {
    RandomBits stream(p, generator);
    double bits = 0;
    double ones = 0;
    double pairs = 0;
    constexpr int draws = 64000;
    for (int draw = 0; draw < draws; ++draw) {
      const Word word = stream.take(1 + draw % 64);
      bits += 1 + draw % 64;
      ones += std::popcount(word);
      pairs += std::popcount(word & word >> 1);
    }
    CAPTURE(p);
    CHECK(std::abs(ones - p * bits) <= 4 * std::sqrt(p * (1 - p) * bits));
    CHECK(std::abs(pairs - p * p * (bits - draws)) <= 8 * p * std::sqrt((1 - p) * bits));
  }
}

TEST_CASE("the sampler and its reweighting agree with exact enumeration") {
  for (const auto& [box, j] : {std::pair{Box{2, 3, 3}, Couplings<double>{0.3, 0.1, 0.4}},
                               {Box{4, 1, 4}, Couplings<double>{0.35, 0.0, 0.55}}}) {
    Ensemble ensemble(box, j, 1);
    ensemble.run(1, 20000);
    const Wrapping found = ensemble.at(1);
    const double step = 1e-4;
    const double slope =
        (exact_wrapping(box, j / std::exp(-step)) - exact_wrapping(box, j / std::exp(step))) /
        (2 * step);
    // Four standard errors of 320000 sweeps, with a variance of 0.15 and 2 tau = 4.
    CHECK(std::abs(found.probability - exact_wrapping(box, j)) < 0.0055);
    CHECK(agree(found.slope, slope, 0.03));
    CHECK(std::abs(ensemble.at(1.03).probability - exact_wrapping(box, j / 1.03)) < 0.0055);
  }
}

TEST_CASE("chains that span several words have the bond density of an exact ring") {
  for (const int length : {63, 64, 65, 150}) {
    Generator generator(1);
    const double k = 2;
    SwendsenWang updater({2, 1, length}, {0, 0, k}, generator);
    Spins spins;
    double closed = 0;
    double bonds = 0;
    constexpr int sweeps = 20000;
    for (int i = 0; i < sweeps; ++i) {
      const Sweep seen = updater.sweep(spins);
      closed += seen.wrapped != 0 ? 1.0 / sweeps : 0;
      bonds += static_cast<double>(seen.bonds[2]) / (2.0 * length * sweeps);
    }
    const double t = std::tanh(k);
    const double around = std::pow(t, length);
    const double aligned = (1 + (t + around / t) / (1 + around)) / 2;
    CHECK(agree(bonds, aligned * (1 - std::exp(-2 * k)), 1e-3));
    CHECK(std::abs(closed - (1 - std::pow((1 - around) / (1 + around), 2))) < 0.02);
  }
}

TEST_CASE("runs beyond the reach of reweighting are forgotten") {
  Ensemble ensemble({3, 3, 3}, {1, 1, 1}, 1);
  ensemble.run(4.5, 10);
  ensemble.run(5, 20);
  ensemble.forget_beyond(4.51, 0.05);
  CHECK(ensemble.sweeps() == 10);
}

TEST_CASE("one seed gives one answer, on any number of threads") {
  MonteCarloOptions options;
  options.precision = 0.005;
  const double first = measure_tc({0.5, 0.2, 1}, options).tc;
  numeric::set_thread_count(numeric::thread_count() == 1 ? 3 : 1);
  CHECK(measure_tc({0.5, 0.2, 1}, options).tc == first);
  numeric::set_thread_count(0);
  options.seed = 2;
  CHECK(measure_tc({0.5, 0.2, 1}, options).tc != first);
}

TEST_CASE("the error bars cover the truth as often as they claim", "[slow]") {
  // Each range is the Gaussian 68% or 95%, give or take three binomial standard errors.
  const double onsager = 2 / std::asinh(1.0);
  for (const Coverage found :
       {coverage({1, 0, 1}, onsager, 3e-3, 100), coverage({1, 1, 1}, isotropic_tc, 3e-3, 100)}) {
    CAPTURE(found.one_sigma, found.two_sigma);
    CHECK(std::abs(found.one_sigma - 0.683) < 0.14);
    CHECK(found.two_sigma > 0.954 - 0.063);
  }
}

TEST_CASE("precise runs find the known temperatures", "[slow]") {
  MonteCarloOptions options;
  options.precision = 3e-4;
  const Measurement cubic = measure_tc({1, 1, 1}, options);
  CHECK(std::abs(cubic.tc - isotropic_tc) < 3 * cubic.uncertainty());
  CHECK(cubic.uncertainty() <= options.precision * cubic.tc);
  for (const double jx : {0.3, 0.001}) {
    const Measurement plane = measure_tc({jx, 0, 1}, options);
    const auto onsager = [jx](double t) { return std::sinh(2 * jx / t) * std::sinh(2 / t); };
    CHECK(onsager(plane.tc - 3 * plane.uncertainty()) > 1);
    CHECK(onsager(plane.tc + 3 * plane.uncertainty()) < 1);
  }
}

TEST_CASE("a committed point comes out again from its seed", "[slow]") {
  const Point cheap = std::ranges::min(committed_points(), {}, [](const Point& point) {
    const Measurement& m = point.measured;
    return std::pow(m.sizes.back(), 3) * m.unit.x * m.unit.z * static_cast<double>(m.sweeps);
  });
  const Measurement again = measure_tc(cheap.j, cheap.options);
  CHECK(std::abs(again.tc - cheap.measured.tc) < 1e-7);
  CHECK(again.sweeps == cheap.measured.sweeps);
}

}  // namespace isingtc::bulk
