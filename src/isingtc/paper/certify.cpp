// Tangled from paper.org, "Appendix A. The digits, proven".
// Edit it there. Checksum 2bd8576635ce.

#include "isingtc/paper/certify.hpp"

#include "isingtc/paper/three_by_three.hpp"
#include "isingtc/paper/two_by_two.hpp"

namespace isingtc::paper {

using Bound = numeric::DoubleInterval;

template <class Real>
Couplings<Real> scaled(const Couplings<Rational>& j, const Rational& beta) {
  return {Real(j.x * beta), Real(j.y * beta), Real(j.z * beta)};
}

struct EnclosedBar {
  Bound log_first, log_second, kappa;
};

static EnclosedBar enclosed_bar(int size, const Couplings<Rational>& j, double beta) {
  numeric::prepare_thread();
  const auto enclosed = [](const auto& lambda) {
    const auto first = log(lambda.first);
    const auto second = log(lambda.second);
    return EnclosedBar{Bound(first), Bound(second), Bound(first - second)};
  };
  if (size == 3) return enclosed(periodic_three_by_three(scaled<Bound>(j, beta)));
  // The closed forms cancel too heavily for doubles.
  return enclosed(periodic_two_by_two(scaled<numeric::Interval<34>>(j, beta)));
}

/// Far below the root, kappa is lost in the rounding of the eigenvalues and needs more digits.
Bound resolved_kappa(int size, const Couplings<Rational>& j, double beta) {
  const Bound kappa = enclosed_bar(size, j, beta).kappa;
  if (kappa.is_positive() && kappa.high() < 1.5 * kappa.low()) return kappa;
  const auto fine = proven_bar(size, scaled<Rational>(j, beta), 4).kappa;
  return hull(Bound(fine.low), Bound(fine.high));
}

/// True if 3 kappa_3 < 2 kappa_2 at these couplings and at every lower temperature.
static bool is_cold(const Couplings<Bound>& k, bool planes) {
  const int wide = planes ? 3 : 9;
  const int narrow = planes ? 2 : 4;
  const Bound log_t = -2 * k.z;
  const Bound log_four_theta = log_t + log(4 + wide / (planes ? k.x : k.y));
  return (narrow * log_t - wide * log_four_theta - log(Bound(3))).is_positive();
}

EigenvalueSlopes eigenvalue_slopes(int size, const Couplings<Rational>& j, double beta, double h) {
  const auto at = [&](double offset) { return enclosed_bar(size, j, beta + offset * h); };
  const std::array lambda{at(-1.5), at(-0.5), at(0.5), at(1.5)};
  const Bound energy = size * size * Bound(j.x + j.y + j.z);
  const Bound c = 2 * square(energy) * exp(2 * lambda[0].kappa);
  const auto slope = [&](Bound EnclosedBar::* f) {
    return hull((lambda[1].*f - lambda[0].*f) / Bound(h) - 3 * c * Bound(h) / 2,
                (lambda[3].*f - lambda[2].*f) / Bound(h) + 3 * c * Bound(h) / 2);
  };
  return {slope(&EnclosedBar::log_first), slope(&EnclosedBar::log_second)};
}

OnlyRoot covered(const Couplings<Rational>& j, double beta, double h, const numeric::Sweep& hotter,
                 const numeric::Sweep& colder) {
  const bool meet_the_window = hotter.from == beta - h / 2 && colder.from == beta + h / 2;
  const bool reaches_hot_end = Rational(hotter.to) <= Rational(1, 729);
  const bool reaches_cold_end = is_cold(scaled<Bound>(j, colder.to), j.y == 0);
  if (!meet_the_window || !reaches_hot_end || !reaches_cold_end) {
    throw ComputationFailed("the proof of a single root leaves some temperatures out");
  }
  return {.coldest = 1 / colder.to,
          .hottest = 1 / hotter.to,
          .window = h / beta,
          .steps = hotter.steps + colder.steps};
}

OnlyRoot prove_only_root(const Couplings<Rational>& j, double tc) {
  const double beta = std::ldexp(std::round(std::ldexp(1 / tc, 40)), -40);
  double h = std::ldexp(1, std::ilogb(beta) - 12);
  const auto slope = [&](int size) { return eigenvalue_slopes(size, j, beta, h).of_kappa(); };
  while (!scaling_mismatch(2, 3, slope).is_negative()) {
    h /= 8;
    if (h < 1e-10) throw ComputationFailed("the slope at the root could not be bounded");
  }
  double cold = 2 * beta;
  while (!is_cold(scaled<Bound>(j, cold), j.y == 0)) cold *= 1.05;

  const auto wide = [&](double b) { return 3 * resolved_kappa(3, j, b); };
  const auto narrow = [&](double b) { return 2 * resolved_kappa(2, j, b); };
  const auto hotter = numeric::steps_apart(wide, narrow, beta - h / 2, 1.0 / 730);
  const auto colder = numeric::steps_apart(wide, narrow, beta + h / 2, cold);
  return covered(j, beta, h, hotter, colder);
}

std::optional<double> pinned_temperature(const Couplings<double>& j, double guess) {
  const Couplings<Rational> exact{j.x, j.y, 1};
  const auto mismatch_at = [&](double beta) {
    return scaling_mismatch(2, 3, [&](int size) { return enclosed_bar(size, exact, beta).kappa; });
  };
  double beta = 1 / guess;
  for (int secants = 0; secants < 5; ++secants) {
    const double reach = 0.9 * checked_accuracy * beta;
    const Bound hot = mismatch_at(beta - reach);
    const Bound cold = mismatch_at(beta + reach);
    const double step = reach * (hot + cold).midpoint() / (hot - cold).midpoint();
    if (!(std::abs(step) < beta / 10)) break;
    beta += step;
    // The last step removes the first guess's rounding error, which differs between processors.
    // It must be short, so that reach and step together stay within the promised accuracy.
    if (pins_root(hot, cold, reach / beta, step / beta)) return 1 / beta;
  }
  return std::nullopt;
}

double checked_temperature(const Couplings<double>& j) {
  if (j.x >= 1e-4) {
    if (const auto tc = pinned_temperature(j, rough_temperature(Equation::scaling, j))) return *tc;
  }
  return numeric::to_double(proven_temperature(Equation::scaling, {j.x, j.y, 1}, 9).approximate);
}

}  // namespace isingtc::paper
