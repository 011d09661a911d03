#include "catch.hpp"
#include "isingtc/bars/spectrum.hpp"
#include "isingtc/isingtc.hpp"
#include "isingtc/numeric/parallel.hpp"
#include "paper/oracles.hpp"
#include "plain_bar.hpp"
#include "support.hpp"
#include "tools/bar_table.hpp"

namespace isingtc::bars {
namespace {

constexpr numeric::Convergence strict{0, false};

double tc_from_bars(const Number& jx, const Number& jy, int small, int large) {
  return critical_temperature(jx, jy, 1, {.method = Method::bars, .sizes = {small, large}})
      .tc.value;
}

}  // namespace

TEST_CASE("the orbits cover every state once, and only even sizes lose some in the odd sector") {
  for (int size = 2; size <= 5; ++size) {
    std::uint64_t states = 0;
    int even_only = 0;
    for (const auto& panel : Layer(size).panels) {
      for (const int half_size : panel.half_sizes) states += std::uint64_t{2} * half_size;
      for (const auto& orbit : panel.orbits) even_only += orbit.even_only;
    }
    CHECK(states == std::uint64_t{1} << size * size);
    CHECK((even_only > 0) == (size % 2 == 0));
  }
  CHECK(Layer(3).orbit_count() == 18);
}

TEST_CASE("size 4 agrees with the plain solver") {
  for (const auto& k : random_couplings(5)) {
    CHECK(std::abs(leading_spectrum(4, k, strict).kappa - PlainBar(4, k).kappa({1e-14, false})) <
          1e-12);
  }
}

TEST_CASE("the gap of weakly coupled chains is that of the transverse-field ring", "[slow]") {
  // At its critical field, the ring of L spins has the gap 2 tan(pi / 4L).
  const double s = 1e-20;
  for (const int size : {4, 5}) {
    const Spectrum found = leading_spectrum(size, {s, 0, -std::log(s) / 2}, {1e-12, true});
    CHECK(std::abs(found.kappa - 2 * s * std::tan(std::numbers::pi / 4 / size)) <
          found.kappa_error);
    CHECK(found.kappa_error < 1e-6 * found.kappa);
  }
}

TEST_CASE("size 5 does not depend on the number of threads") {
  std::vector<double> kappas;
  for (const int threads : {1, 3}) {
    numeric::set_thread_count(threads);
    kappas.push_back(leading_spectrum(5, sample_k<double>(), {1e-8, true}).kappa);
  }
  numeric::set_thread_count(0);
  CHECK(kappas[0] == kappas[1]);
}

TEST_CASE("sums of vectors long enough for several threads do not depend on their number") {
  constexpr std::size_t length = (1 << 20) + 77;
  numeric::LargeVector<double> u(length), v(length);
  for (std::size_t i = 0; i < length; ++i) u[i] = 3 * (v[i] = static_cast<double>(i));
  numeric::set_thread_count(3);
  REQUIRE(numeric::workers_for(length) > 1);
  numeric::combine({&u, &v}, {{1, 1}, {1, -1}}, {&u, &v});
  numeric::set_thread_count(0);
  std::size_t right = 0;
  for (std::size_t i = 0; i < length; ++i) right += u[i] == 4.0 * i && v[i] == 2.0 * i ? 1 : 0;
  CHECK(right == length);
}

TEST_CASE("every width of register gives the same product") {
  for (int size = 2; size <= 5; ++size) {
    const Layer layer(size);
    for (const Sector sector : {Sector::even, Sector::odd}) {
      TransferOperator::Vector start, narrowest;
      for (std::size_t width = 2; width <= std::max<std::size_t>(4, numeric::widest_register());
           width *= 2) {
        TransferOperator transfer(layer, width);
        transfer.set(0.17, 0.06, 0.4, sector);
        transfer.first_guess(start);
        TransferOperator::Vector product;
        transfer.apply(start, 0, product);
        if (width == 2) {
          narrowest = product;
          continue;
        }
        // A path without the fused multiply-add rounds twice.
        numeric::combine({&product}, {{1, -1}}, {&product, &narrowest});
        CAPTURE(size, width);
        CHECK(transfer.dot(product, product) < 1e-28 * transfer.dot(narrowest, narrowest));
      }
    }
  }
}

TEST_CASE("a root takes few products, and a progress line for each", "[slow]") {
  for (const auto& [jx, most] : {std::pair{1.0, 34}, {0.01, 84}}) {
    int products = 0;
    const auto count = [&](const std::string& line) {
      if (line.find("product") != std::string::npos) ++products;
    };
    critical_temperature(jx, jx, 1, {.method = Method::bars, .progress = count});
    CAPTURE(jx, products);
    CHECK((products > 10 && products <= most));
  }
}

TEST_CASE("sizes 2 and 3 print only digits of the paper's proven root", "[slow]") {
  for (const double jx : {1.0, 0.2, 1e-3, 1e-6, 1e-30, 1e-100}) {
    for (const double ratio : {0.0, 0.4}) {
      const Options most_digits{.method = Method::bars, .digits = 16, .sizes = {3, 2}};
      const std::string printed = critical_temperature(jx, ratio * jx, 1, most_digits).tc.decimal;
      const auto proven = critical_temperature(jx, ratio * jx, 1, {.method = Method::paper});
      const double unit = std::pow(10.0, 2.0 - static_cast<double>(printed.size()));
      CAPTURE(jx, ratio, printed);
      CHECK(std::abs(std::stod(printed) - proven.tc.value) < unit);
      CHECK(unit < 1e-7 * proven.tc.value);
    }
  }
}

TEST_CASE("larger bars give the roots found by a separate program", "[slow]") {
  struct Known {
    double jx, jy, sizes_3_4, sizes_4_5;
  };
  for (const Known known : {Known{1, 1, 4.581044497, 4.539847310},
                            {0.5, 0.25, 2.487136212, 2.472894153},
                            {1, 0.01, 2.405638986, 2.392853679}}) {
    CHECK(agree(tc_from_bars(known.jx, known.jy, 3, 4), known.sizes_3_4, 1e-9));
    CHECK(agree(tc_from_bars(known.jx, known.jy, 4, 5), known.sizes_4_5, 1e-9));
  }
}

TEST_CASE("any two sizes cross where Kaufman's cylinders do", "[slow]") {
  for (const auto [small, large] : {std::array{2, 4}, {2, 5}, {3, 5}}) {
    const double t = tc_from_bars(0.5, 0, small, large);
    const auto scaled_kappa = [t](int size) {
      return size * inverse_correlation_length(paper::kaufman_cylinder(size, 0.5 / t, 1 / t));
    };
    CHECK(agree(scaled_kappa(small), scaled_kappa(large), 1e-9));
  }
}

TEST_CASE("a sample of the committed table of bars is recomputed", "[slow]") {
  const auto rows = tools::read_bar_table(ISINGTC_CHECKOUT "/figures/data/bars.tsv");
  REQUIRE(rows.size() == 135);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const double jy = std::stod(rows[i].jx) * std::stod(rows[i].ratio);
    CHECK(agree(tc_from_bars(rows[i].jx, jy, 3, 4), std::stod(rows[i].sizes_3_4), 1e-8));
    if (i % 44 == 2)
      CHECK(agree(tc_from_bars(rows[i].jx, jy, 4, 5), std::stod(rows[i].sizes_4_5), 1e-8));
  }
}

TEST_CASE("the committed roots for sizes 5 and 6 are, for planes, those of Kaufman's cylinders") {
  int planes = 0;
  for (const auto& row : tools::read_bar_table(ISINGTC_CHECKOUT "/figures/data/bars.tsv")) {
    REQUIRE(row.is_in_figure() == !row.sizes_5_6.empty());
    if (!row.is_in_figure() || row.ratio != "0") continue;
    ++planes;
    const auto mismatch = [jx = std::stod(row.jx)](double t) {
      return 6 * inverse_correlation_length(paper::kaufman_cylinder(6, jx / t, 1 / t)) -
             5 * inverse_correlation_length(paper::kaufman_cylinder(5, jx / t, 1 / t));
    };
    const double unit = std::pow(10.0, 2.0 - static_cast<double>(row.sizes_5_6.size()));
    CAPTURE(row.jx);
    CHECK(mismatch(std::stod(row.sizes_5_6) - unit) < 0);
    CHECK(mismatch(std::stod(row.sizes_5_6) + unit) > 0);
  }
  CHECK(planes == 3);
}

}  // namespace isingtc::bars
