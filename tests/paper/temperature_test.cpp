// Tangled from paper.org, "Why two bars locate the transition".
// Edit it there. Checksum 80fda9c94452.

#include "catch.hpp"
#include "isingtc/numeric/root.hpp"
#include "isingtc/paper/estimates.hpp"
#include "isingtc/paper/published.hpp"
#include "isingtc/paper/solve.hpp"
#include "paper/oracles.hpp"
#include "support.hpp"

namespace isingtc::paper {

TEST_CASE("a single chain forgets at the rate tanh K") {
  const double k = 0.7;
  const auto kappa = inverse_correlation_length<double>({2 * cosh(k), 2 * sinh(k)});
  CHECK(agree(exp(-kappa), tanh(k), 1e-15));
}

TEST_CASE("wide cylinders cross at Onsager's temperature") {
  const auto mismatch_at = [](double t) {
    return scaling_mismatch(30, 31, [&](int width) {
      return inverse_correlation_length(kaufman_cylinder(width, 1 / t, 1 / t));
    });
  };
  const double onsager = 2 / log(1 + sqrt(2.0));
  CHECK(mismatch_at(onsager * 0.9999) < 0);
  CHECK(mismatch_at(onsager * 1.0001) > 0);
}

TEST_CASE("Onsager's line is the self-dual line") {
  for (const double kx : {1e-6, 0.1, 0.44}) {
    CHECK(std::abs(onsager_mismatch<double>({kx, 0, -log(tanh(kx)) / 2})) < 1e-14);
  }
}

TEST_CASE("the mean field sustains itself only below its Tc") {
  const auto settled = [](double temperature) {
    double m = 1;
    for (int i = 0; i < 5000; ++i) m = tanh(2 * (0.5 + 0.2 + 1) * m / temperature);
    return m;
  };
  const auto tc = mean_field_temperature<double>({0.5, 0.2, 1});
  CHECK(settled(0.99 * tc) > 0.1);
  CHECK(settled(1.01 * tc) < 1e-9);
}

TEST_CASE("the chain's response is the sum of its correlations") {
  const auto k = sample_k<double>();
  double response = 0;
  for (int distance = -99; distance <= 99; ++distance) response += pow(tanh(k.z), abs(distance));
  CHECK(agree(linear_chain_mismatch(k), 1 - 2 * (k.x + k.y) * response, 1e-13));
}

TEST_CASE("the asymptotic formula misses the chain equation by its O term") {
  const double eta = 1e-80;
  const double chain = rough_temperature(Equation::linear_chain, {eta, 0, 1});
  const double o_term = log(log(1 / eta)) / log(1 / eta);
  CHECK(agree(2 / chain - 2 / asymptotic_temperature(eta), o_term, 0.01));
}

/// Per spin of a two-leg ladder, from the spectrum of its 4 x 4 transfer matrix.
double ladder_response(double rung, double kz) {
  const Eigen::Array4d a(1, 1, -1, -1);
  const Eigen::Array4d b(1, -1, 1, -1);
  const Matrix<double> transfer = Matrix<double>::NullaryExpr(4, 4, [&](int i, int j) {
    return exp(rung * (a[i] * b[i] + a[j] * b[j]) / 2 + kz * (a[i] * a[j] + b[i] * b[j]));
  });
  const auto lambda = numeric::spectrum(transfer);
  const double both_up = transfer(0, 0) + transfer(0, 3) - lambda(0);
  const double aligned = 1 / (1 + pow(both_up / (2 * transfer(0, 1)), 2));
  return 2 * aligned * (lambda(0) + lambda(1)) / (lambda(0) - lambda(1));
}

TEST_CASE("no candidate gives the rows ILCA and ELCA") {
  using Bond = double (*)(double k, double kz);
  const auto entries_matched = [](Bond bond, const std::vector<std::string>& row) {
    const std::array<Couplings<double>, 4> j{{{1, 0, 1}, {1, 1, 1}, {.01, 0, 1}, {.01, .01, 1}}};
    int matched = 0;
    for (int column = 0; column < 4; ++column) {
      const auto inverse_response = [&](double t) {
        const auto k = j[column] / t;
        return exp(-2 * k.z) + 2 * bond(k.x, k.z) + 2 * bond(k.y, k.z);
      };
      const double tc = numeric::root_between(inverse_response, 0.45 + j[column].x, 8.0, 1e-9);
      matched += std::abs(tc - std::stod(row[column + 1])) < 0.001 ? 1 : 0;
    }
    return matched;
  };
  const Bond bethe = [](double k, double) { return -tanh(k) / (1 + tanh(k)); };
  const Bond ladder = [](double k, double kz) { return 1 / ladder_response(k, kz) - exp(-2 * kz); };
  const Bond mean_field = [](double k, double) { return -tanh(k); };
  CHECK(agree(ladder_response(0, 0.4), exp(0.8), 1e-12));
  const Table table = published().table2;
  for (const Bond bond : {bethe, ladder, mean_field}) {
    CHECK(entries_matched(bond, table[4]) == (bond == bethe ? 2 : 0));  // ILCA
    CHECK(entries_matched(bond, table[5]) == 0);                        // ELCA
  }
}

TEST_CASE("the proven root solves equation (1) for the full matrices") {
  const auto root = proven_temperature(Equation::scaling, {Rational(1, 2), Rational(1, 8), 1}, 50);
  const auto k = Couplings<double>{0.5, 0.125, 1} / std::stod(root.digits.text);
  const auto kappa = [&](int size) {
    const auto all = numeric::spectrum(full_periodic_matrix(size, k));
    return log(all(0) / all(1));
  };
  CHECK(agree(2 * kappa(2), 3 * kappa(3), 1e-12));
  CHECK(root.at_low.starts_with("[-"));
  CHECK(!root.at_high.starts_with("[-"));
}

TEST_CASE("the precision rises by itself as the chains decouple") {
  const Couplings<Rational> j{numeric::power_of_ten(-30), numeric::power_of_ten(-31), 1};
  const auto few = proven_temperature(Equation::scaling, j, 40);
  CHECK(proven_temperature(Equation::scaling, j, 400).digits.text.starts_with(few.digits.text));
}

}  // namespace isingtc::paper
