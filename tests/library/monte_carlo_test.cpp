#include <bit>
#include <thread>

#include "catch.hpp"
#include "isingtc/bulk/ensemble.hpp"
#include "isingtc/bulk/surface.hpp"
#include "isingtc/numeric/dispatch.hpp"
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

Ensemble sampled(Box box, const Couplings<double>& j, std::initializer_list<double> temperatures,
                 int sweeps) {
  Ensemble ensemble{box, 0, std::vector<Spins>(32)};
  for (const double temperature : temperatures) {
    for (std::size_t replica = 0; replica < ensemble.replicas.size(); ++replica) {
      ensemble.blocks.push_back(
          ensemble.advance(replica, {j, 1, temperature, 50, sweeps}, [] { return true; }));
    }
    ++ensemble.rounds;
  }
  return ensemble;
}

}  // namespace

TEST_CASE("random bits have the right mean and no memory, dense or sparse") {
  Generator generator({1});
  for (const double p : {0.0, 1e-4, 0.002, 0.029, 0.031, 0.358, 0.5, 0.9, 0.995, 1.0}) {
    RandomBits stream(p);
    double words = 0;
    double ones = 0;
    double pairs = 0;
    for (int draw = 0; draw < 4000; ++draw) {
      for (const Word word : stream.words(1 + draw % 99, generator)) {
        ++words;
        ones += std::popcount(word);
        pairs += std::popcount(word & word >> 1);
      }
    }
    CAPTURE(p);
    CHECK(std::abs(ones - 64 * words * p) <= 4 * std::sqrt(64 * words * p * (1 - p)));
    CHECK(std::abs(pairs - 63 * words * p * p) <= 8 * p * std::sqrt(64 * words * (1 - p)));
  }
}

TEST_CASE("bits are deposited alike with the processor's help and without") {
  std::mt19937_64 random(1);
  CHECK(deposit(0b101, 0b11010000, false) == 0b10010000);
  for (int i = 0; i < 1000; ++i) {
    const Word bits = random();
    const Word places = i == 0 ? ~Word{0} : random() >> i % 64;
    Word expected = 0;
    for (int place = 0, used = 0; place < 64; ++place) {
      if (places >> place & 1) expected |= (bits >> used++ & 1) << place;
    }
    REQUIRE(deposit(bits, places, numeric::has_avx2_and_companions()) == expected);
    REQUIRE(deposit(bits, places, false) == expected);
  }
}

TEST_CASE("the sampler, its controls and its reweighting agree with exact enumeration", "[slow]") {
  // Dense bonds and cuts; a plane; sparse bonds along y; sparse everything.
  for (const auto& [box, j] : {std::pair{Box{2, 3, 3}, Couplings<double>{0.3, 0.1, 0.4}},
                               {Box{4, 1, 4}, Couplings<double>{0.35, 0.0, 0.55}},
                               {Box{3, 2, 3}, Couplings<double>{0.4, 0.015, 0.4}},
                               {Box{3, 3, 2}, Couplings<double>{0.015, 0.014, 1.9}}}) {
    const Ensemble ensemble = sampled(box, j, {1.0}, 8000);
    const Wrapping found = ensemble.at(1);
    const double step = 1e-4;
    const double slope =
        (exact_wrapping(box, j / std::exp(-step)) - exact_wrapping(box, j / std::exp(step))) /
        (2 * step);
    CAPTURE(box.x, box.y, box.z);
    CHECK(found.error < 0.0013);
    CHECK(std::abs(found.probability - exact_wrapping(box, j)) < 4 * found.error);
    CHECK(std::abs(found.slope - slope) < 0.02);
    const Wrapping warmer = ensemble.at(1.02);
    CHECK(std::abs(warmer.probability - exact_wrapping(box, j / 1.02)) < 4 * warmer.error);
  }
}

TEST_CASE("the controls have zero mean, and lower the error") {
  Ensemble ensemble = sampled({8, 4, 70}, {0.1, 0.015, 1.1}, {1.0, 1.0}, 200);
  for (std::size_t i = 0; i < Block{}.controls.size(); ++i) {
    double sum = 0;
    double squares = 0;
    for (const Block& block : ensemble.blocks) {
      sum += block.controls[i];
      squares += block.controls[i] * block.controls[i];
    }
    CHECK(std::abs(sum) < 4 * std::sqrt(squares));
  }
  ensemble = sampled({6, 6, 6}, {1, 1, 1}, {4.5, 4.5, 4.5, 4.5}, 200);
  const double controlled = ensemble.at(4.5).error;
  for (Block& block : ensemble.blocks) block.controls = {};
  CHECK(controlled < 0.87 * ensemble.at(4.5).error);
}

TEST_CASE("chains that span several words have the bond density of an exact ring") {
  for (const int length : {63, 64, 65, 150}) {
    Generator generator({1});
    const double k = 2;
    SwendsenWang updater({2, 1, length}, {0, 0, k});
    Spins spins;
    double closed = 0;
    double bonds = 0;
    constexpr int sweeps = 20000;
    for (int i = 0; i < sweeps; ++i) {
      const Sweep seen = updater.sweep(spins, generator);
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
  Ensemble ensemble = sampled({3, 3, 3}, {1, 1, 1}, {4.5, 5.0}, 10);
  ensemble.forget_beyond(4.51, 0.05);
  CHECK(ensemble.sweeps() == 32 * 10);
}

TEST_CASE("progress names the precision and the time left, and can stop the run") {
  struct Interrupt : std::exception {};
  const auto caller = std::this_thread::get_id();
  MonteCarloOptions options;
  options.precision = 3e-4;
  std::string last;
  options.progress = [&](const std::string& text) {
    last = std::this_thread::get_id() == caller ? text : "another thread";
    if (last.ends_with("left") || last == "another thread") throw Interrupt();
  };
  CHECK_THROWS_AS(measure_tc({1, 0, 1}, options), Interrupt);
  CHECK_THAT(last, containing("precision") && containing("about"));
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
  const Point cheap = std::ranges::min(small_box_points(), {}, [](const Point& point) {
    const Measurement& m = point.measured;
    return std::pow(m.sizes.back(), 3) * m.unit.x * m.unit.z * static_cast<double>(m.sweeps);
  });
  const Measurement again = measure_tc(cheap.j, cheap.options);
  CHECK(std::abs(again.tc - cheap.measured.tc) < 1e-8);
  CHECK(again.sweeps == cheap.measured.sweeps);
}

}  // namespace isingtc::bulk
