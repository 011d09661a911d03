// Tangled from paper.org, "Why two bars locate the transition".
// Edit it there. Checksum 86422796d67a.

#include "catch.hpp"
#include "isingtc/paper/certify.hpp"
#include "isingtc/paper/estimates.hpp"
#include "isingtc/paper/solve.hpp"
#include "paper/oracles.hpp"
#include "support.hpp"

namespace isingtc::paper {

using numeric::to_double;

TEST_CASE("each bond of a single chain passes on tanh K of a correlation") {
  const double k = 0.7;
  const auto kappa = inverse_correlation_length<double>({2 * cosh(k), 2 * sinh(k)});
  CHECK(agree(exp(-kappa), tanh(k), 1e-15));
}

TEST_CASE("wide cylinders cross at Onsager's temperature") {
  const auto mismatch_at = [](double kt) {
    return scaling_mismatch(30, 31, [&](int width) {
      return inverse_correlation_length(kaufman_cylinder(width, 1 / kt, 1 / kt));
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

TEST_CASE("ELCA is the curvature of two cumulants about chains") {
  const auto k = sample_k<double>();
  const double s = k.x + k.y;
  const double t = exp(-2 * k.z);
  const auto log_z = [&](double h) {
    const double split = std::hypot(sinh(h), t);  // the eigenvalues go as cosh h +- split
    const double m = sinh(h) / split;
    double variance = 0;
    for (int r = -99; r <= 99; ++r) {
      const double c = (1 - m * m) * pow((cosh(h) - split) / (cosh(h) + split), abs(r));
      variance += pow(2 * s * m - h, 2) * c + (k.x * k.x + k.y * k.y) * c * c;
    }
    return log(cosh(h) + split) + s * m * m - h * m + variance / 2;
  };
  const double curvature = (log_z(1e-5) - log_z(0)) / 1e-10;
  CHECK(agree(extended_linear_chain_mismatch(k), -curvature * t * t / s, 1e-3));
}

TEST_CASE("IMFA is the curvature of free spins averaged bond by bond") {
  const auto k = sample_k<double>();
  const auto log_z = [&](double h) {
    double sum = log(cosh(h));
    for (const double bond : {k.x, k.y, k.z}) {
      sum += log((exp(bond) * cosh(2 * (h - h / 6)) + exp(-bond)) / pow(cosh(h), 2));
    }
    return sum;
  };
  const double curvature = (log_z(1e-4) - log_z(0)) / 1e-8;
  CHECK(agree(improved_mean_field_mismatch(k), -curvature * 36 / 5, 1e-5));
}

TEST_CASE("Aitken's extrapolation sums a geometric series from three terms") {
  for (const double q : {-0.9, 0.13, 0.5}) {
    CHECK(agree(aitken_limit(1.0, 1 + q, 1 + q + q * q), 1 / (1 - q), 1e-14));
  }
}

TEST_CASE("the critical ratio of (1) is where the gaps of two small quantum lattices cross") {
  const auto gap = [](int size, double field) {
    const int sites = size * size;
    Matrix<double> h = Matrix<double>::Zero(1 << sites, 1 << sites);
    for (int state = 0; state < h.rows(); ++state) {
      const auto spin = [&](int x, int y) {
        return 1 - 2 * (state >> (x % size + size * (y % size)) & 1);
      };
      for (int site = 0; site < sites; ++site) {
        const int x = site % size;
        const int y = site / size;
        h(state, state) -= spin(x, y) * (spin(x + 1, y) + spin(x, y + 1));
        h(state, state ^ 1 << site) = -field;
      }
    }
    const auto energies = numeric::spectrum(h).reverse().eval();
    return energies(1) - energies(0);
  };
  const double tc = checked_temperature({1e-8, 1e-8, 1});
  const double ratio = exp(-2 / tc) * tc / 1e-8;
  CHECK(3 * gap(3, ratio * 0.99999) < 2 * gap(2, ratio * 0.99999));
  CHECK(3 * gap(3, ratio * 1.00001) > 2 * gap(2, ratio * 1.00001));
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

TEST_CASE("solving ELCA for the coupling undoes solving it for Tc") {
  for (const int exponent : {0, -2, -99}) {
    const Rational jx = numeric::power_of_ten(exponent) / 3;
    const auto tc = proven_temperature(Equation::extended_linear_chain, {jx, jx / 2, 1}, 50);
    const CouplingPath chains{{0, 0, 1}, {1, Rational(1, 2), 0}, 1};
    const CouplingPath planes{{jx, 0, 1}, {0, Rational(1, 2), 0}, 2 * jx};
    for (const CouplingPath& path : {chains, planes}) {
      const auto back =
          proven_coupling(Equation::extended_linear_chain, path, tc.digits.low, 1, 40);
      CHECK(back.digits.text == numeric::cut(jx, 40).text);
    }
  }
}

TEST_CASE("the precision rises by itself as the chains decouple") {
  const Couplings<Rational> j{numeric::power_of_ten(-30), numeric::power_of_ten(-31), 1};
  const auto few = proven_temperature(Equation::scaling, j, 40);
  CHECK(proven_temperature(Equation::scaling, j, 400).digits.text.starts_with(few.digits.text));
}

TEST_CASE("the bounds at the two ends hold, and only the true root is accepted") {
  for (const Rational& jx : {Rational(1), Rational(1, 20), Rational(1, 500)}) {
    for (const Rational& jy : {Rational(0), jx / 4, jx}) {
      const Couplings<Rational> j{jx, jy, 1};
      const double tc = checked_temperature({to_double(jx), to_double(jy), 1});
      const OnlyRoot proof = prove_only_root(j, tc);
      const auto kappa = [&](int size, double kt) {
        return to_double(proven_bar(size, j / Rational(kt), 6).kappa.low);
      };
      for (const double kt : {proof.coldest, proof.coldest / 2}) {
        const int n = jy == 0 ? 3 : 9;
        const double four_theta = exp(-2 / kt) * (4 + n * kt / to_double(jy == 0 ? jx : jy));
        CHECK(kappa(3, kt) < 4 * pow(four_theta, n));
        CHECK(3 * pow(four_theta, n) < pow(exp(-2 / kt), jy == 0 ? 2 : 4));
        CHECK(3 * kappa(3, kt) < 2 * kappa(2, kt));
      }
      CHECK(3 * kappa(3, proof.hottest) > 2 * kappa(2, proof.hottest));
      CHECK(tanh(1 / proof.hottest) < pow(9, -3));
      CHECK_THROWS_AS(prove_only_root(j, 1.001 * tc), ComputationFailed);
      CHECK_THROWS_AS(prove_only_root(j, 0.999 * tc), ComputationFailed);
    }
  }
}

TEST_CASE("the window round the root narrows until the slope has one sign") {
  const Couplings<Rational> j{Rational(1, 500), 0, 1};
  const double beta = 1 / checked_temperature({0.002, 0, 1});
  const double h = prove_only_root(j, 1 / beta).window * beta;
  const auto slope = [&](int size) { return eigenvalue_slopes(size, j, beta, h).of_kappa(); };
  CHECK(scaling_mismatch(2, 3, slope).is_negative());
}

TEST_CASE("the slope is enclosed also where ln lambda_2 turns from concave to convex") {
  const Couplings<Rational> j{Rational(1, 2), Rational(1, 8), 1};
  const auto log_second = [&](double beta) {
    return to_double(proven_bar(2, j / Rational(1 / beta), 20).log_lambda2.value());
  };
  for (int step = 16; step < 128; ++step) {
    const double beta = step / 128.0;
    const double slope = (log_second(beta + 1e-5) - log_second(beta - 1e-5)) / 2e-5;
    const auto bound = eigenvalue_slopes(2, j, beta, 1.0 / 32).second;
    CHECK((bound.low() < slope && slope < bound.high()));
  }
}

}  // namespace isingtc::paper
