// The error bounds of the larger bars' kernel, over its whole domain and on its edges.

#include "catch.hpp"
#include "isingtc/bars/spectrum.hpp"
#include "isingtc/numeric/real.hpp"
#include "isingtc/paper/solve.hpp"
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

}  // namespace isingtc::bars
