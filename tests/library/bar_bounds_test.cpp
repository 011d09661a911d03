// The error bounds of the larger bars' kernel, over its whole domain and on its edges.

#include <numeric>

#include "catch.hpp"
#include "isingtc/bars/spectrum.hpp"
#include "isingtc/numeric/real.hpp"
#include "isingtc/paper/solve.hpp"
#include "strong_field.hpp"
#include "support.hpp"

namespace isingtc::bars {
namespace {

using Exact = numeric::Float<numeric::middle_precision>;

struct Truth {
  Exact log_lambda1, kappa;
};

/// Kaufman's closed form for `size` uncoupled cylinders of `size` chains.
Truth kaufman_bar(int size, const Exact& kx, const Exact& kz) {
  const Exact dual = atanh(exp(-2 * kz));
  const Exact pi = acos(Exact(-1));
  const Exact level = cosh(2 * kx) * cosh(2 * dual);
  const Exact swing = sinh(2 * kx) * sinh(2 * dual);
  std::array<Exact, 2> gamma_sum{2 * (kx - dual), 0};
  for (int l = 1; l < 2 * size; ++l) gamma_sum[l % 2] += acosh(level - swing * cos(pi * l / size));
  return {size * (size * log(2 * sinh(2 * kz)) + gamma_sum[1]) / 2,
          (gamma_sum[1] - gamma_sum[0]) / 2};
}

/// Uniform, uniform in the logarithm, and near the transition of weakly coupled chains, in turn.
std::vector<Couplings<double>> whole_domain(int count) {
  std::mt19937 generator(count);
  const auto uniform = [&] { return std::ldexp(static_cast<double>(generator()) + 1, -32); };
  const auto between = [&](double low, double high) {
    return low * std::pow(high / low, uniform());
  };
  std::vector<Couplings<double>> cases{{2.49, 1, 0.332}, {2.51, 1, 6.79e-5}, {0.01, 0, 30},
                                       {0, 0, 1e-30},    {0, 0, 30},         {5, 5, 1e-30},
                                       {5, 5, 30},       {5, 0, 0.01},       {0, 0, 0.5}};
  for (int i = 0; i < count; ++i) {
    const double weak = between(1e-25, 0.1);
    cases.push_back(
        i % 3 == 0 ? Couplings<double>{5 * uniform(), 5 * uniform(), 2 * uniform()}
        : i % 3 == 1
            ? Couplings<double>{between(1e-4, 5), between(1e-4, 5), between(1e-9, 30)}
            : Couplings<double>{weak, weak * uniform(), -std::log(weak * between(0.3, 5)) / 2});
  }
  return cases;
}

void check_bounds(const Spectrum& found, const Truth& truth) {
  CHECK(abs(found.log_lambda1 - truth.log_lambda1) <= found.log_lambda1_error);
  if (std::isfinite(found.kappa_error)) CHECK(abs(found.kappa - truth.kappa) <= found.kappa_error);
  // A bound that holds by being wide would be no bound.
  CHECK(found.log_lambda1_error < 1e-8 * found.log_lambda1);
  if (truth.kappa < 10) CHECK(found.kappa_error < 1e-8);
}

void check_against_kaufman(int size, int count) {
  bool along_y = false;  // the kernel treats x and y differently, so they take turns
  for (const auto& k : whole_domain(count)) {
    along_y = !along_y;
    CAPTURE(size, along_y, k.x, k.z);
    check_bounds(leading_spectrum(size, {along_y ? 0 : k.x, along_y ? k.x : 0, k.z}, {0, false}),
                 kaufman_bar(size, k.x, k.z));
  }
}

/// The kernel splits a layer into rows, so x and y take wholly different paths through it.
void check_exchange(int size, const Couplings<double>& k) {
  const Spectrum one = leading_spectrum(size, k, {0, false});
  const Spectrum other = leading_spectrum(size, {k.y, k.x, k.z}, {0, false});
  CAPTURE(size, k.x, k.y, k.z, one.kappa - other.kappa, one.kappa_error);
  CHECK(std::abs(one.log_lambda1 - other.log_lambda1) <=
        one.log_lambda1_error + other.log_lambda1_error);
  CHECK(std::abs(one.kappa - other.kappa) <= one.kappa_error + other.kappa_error);
  CHECK(one.kappa_error < 1e-12);
}

void check_against_strong_field(int size) {
  const double field = 1e-20;
  const double x = 0.05;
  const double y = 0.03;
  const std::vector<double> terms = strong_field_gap(size, x, y, 8);
  const Spectrum found =
      leading_spectrum(size, {x * field, y * field, -std::log(field) / 2}, {1e-10, true});
  const double miss = found.kappa / field - std::accumulate(terms.begin(), terms.end(), 0.0);
  CAPTURE(size, miss, terms.back(), found.kappa_error / field);
  CHECK(std::abs(miss) < 1e-9);
  // The terms fall quickly, so the rest of the series is below the last one.
  CHECK(std::abs(miss) + std::abs(terms.back()) < found.kappa_error / field);
  CHECK(found.kappa_error < 1e-8 * found.kappa);
}

}  // namespace

TEST_CASE("at sizes 2 and 3 the bounds hold the paper's proven values", "[slow]") {
  for (const auto& k : whole_domain(45)) {
    for (const int size : {2, 3}) {
      CAPTURE(size, k.x, k.y, k.z);
      const auto proven = paper::proven_bar(size, {k.x, k.y, k.z}, 25);
      check_bounds(leading_spectrum(size, k, {0, false}),
                   {Exact(proven.log_lambda1.text), Exact(proven.kappa.text)});
    }
  }
}

TEST_CASE("with one transverse coupling zero, the bounds hold Kaufman's cylinders") {
  check_against_kaufman(4, 60);
}

TEST_CASE("they hold them at hundreds of couplings, and at size 5", "[slow]") {
  check_against_kaufman(4, 600);
  check_against_kaufman(5, 6);
}

TEST_CASE("the bounds hold for a search that starts from its last vectors") {
  for (const double jx : {1.0, 0.05, 1e-4, 1e-9}) {
    const double tc = numeric::to_double(
        paper::proven_temperature(paper::Equation::onsager, {jx, 0, 1}, 5).approximate);
    BarSolver solver(4);
    for (const double offset : {3e-2, 1e-2, 1e-3, 1e-6, 1e-10, 0.0}) {
      const Couplings<double> k = Couplings<double>{jx, 0, 1} / (tc * (1 + offset));
      CAPTURE(jx, offset);
      check_bounds(solver(k, {1e-12, true}), kaufman_bar(4, k.x, k.z));
    }
  }
}

TEST_CASE("exchanging Kx and Ky changes nothing, also where one is far the weaker", "[slow]") {
  for (const int size : {4, 5}) {
    for (const auto& k : {Couplings<double>{0.3, 0.12, 0.25}, {1, 1e-4, 0.3}, {0.5, 1e-8, 0.7}}) {
      check_exchange(size, k);
    }
  }
}

TEST_CASE("weakly coupled chains have the gap of the strong-field series", "[slow]") {
  check_against_strong_field(4);
  check_against_strong_field(5);
}

// make test-size-6 runs these.

TEST_CASE("size 6 holds Kaufman's cylinders", "[.][slow][size-6]") {
  // Along y, since the committed roots for planes check x.
  const Spectrum found = leading_spectrum(6, {0, 0.6, 0.3}, {0, false});
  const Truth truth = kaufman_bar(6, 0.6, 0.3);
  CAPTURE(found.kappa_error, static_cast<double>(found.kappa - truth.kappa));
  check_bounds(found, truth);
}

TEST_CASE("size 6 is the same with Kx and Ky exchanged", "[.][slow][size-6]") {
  check_exchange(6, {0.3, 0.12, 0.25});
}

TEST_CASE("size 6 has the gap of the strong-field series", "[.][slow][size-6]") {
  check_against_strong_field(6);
}

}  // namespace isingtc::bars
