// Tangled from paper.org, "Solving, with proof".
// Edit it there. Checksum dcba45a52608.

#include "isingtc/paper/solve.hpp"

#include "isingtc/numeric/proven_root.hpp"
#include "isingtc/paper/mismatch.hpp"

namespace isingtc::paper {

using numeric::from_rational, numeric::to_double;

template <class Real>
Couplings<Real> convert(const Couplings<Rational>& j) {
  return {from_rational<Real>(j.x), from_rational<Real>(j.y), from_rational<Real>(j.z)};
}

static int digits_lost(Equation equation, double jx) {
  if (equation != Equation::scaling) return 0;
  return std::max(0, static_cast<int>(std::ceil(-4 * std::log10(8 * jx))));
}

ProvenRoot proven_temperature(Equation equation, const Couplings<Rational>& j, int digits) {
  const Couplings<double> rough{to_double(j.x / j.z), to_double(j.y / j.z), 1};
  const auto [low, high] = bracket(equation, rough);
  const numeric::RootRequest request{low, high, digits_lost(equation, rough.x), j.z, digits};
  const auto f = [&]<class Real>(const Real& t) {
    return mismatch(equation, convert<Real>({j.x / j.z, j.y / j.z, 1}) / t);
  };
  return numeric::proven_root(f, request);
}

ProvenRoot proven_coupling(Equation equation, const Rational& tc, const Rational& jz,
                           const Rational& ratio, int digits) {
  const double t = to_double(tc / jz);
  const double per_eta = 1 / (1 + to_double(ratio));
  const double chain = per_eta * t * exp(-2 / t) / 2;
  const double ceiling = equation == Equation::asymptotic ? 0.34 * per_eta : 1.01;
  numeric::RootRequest request{chain / 2, std::min(8 * chain, ceiling),
                               digits_lost(equation, chain / 2), jz, digits};
  if (equation == Equation::improved_mean_field) request = {1e-101, ceiling, 0, jz, digits};
  const auto f = [&]<class Real>(const Real& jx) {
    const Couplings<Real> j{jx, jx * from_rational<Real>(ratio), 1};
    return mismatch(equation, j / from_rational<Real>(tc / jz));
  };
  return numeric::proven_root(f, request);
}

ProvenBar proven_bar(int size, const Couplings<Rational>& k, int digits) {
  return numeric::with_rising_precision(digits + 14, [&]<unsigned Precision>() {
    const auto lambda = periodic_bar(size, convert<numeric::Interval<Precision>>(k));
    const std::array d{lambda.first.digits(digits),
                       lambda.second.digits(digits),
                       log(lambda.first).digits(digits),
                       log(lambda.second).digits(digits),
                       inverse_correlation_length(lambda).digits(digits),
                       (-log(lambda.first) / (size * size)).digits(digits)};
    const bool proven = std::find(d.begin(), d.end(), std::nullopt) == d.end();
    return proven ? std::optional(ProvenBar{*d[0], *d[1], *d[2], *d[3], *d[4], *d[5]})
                  : std::nullopt;
  });
}

}  // namespace isingtc::paper
