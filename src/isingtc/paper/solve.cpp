// Tangled from paper.org, "Appendix A. The digits, proven".
// Edit it there. Checksum adebb04a9506.

#include "isingtc/paper/solve.hpp"

#include "isingtc/numeric/proven_root.hpp"
#include "isingtc/paper/mismatch.hpp"

namespace isingtc::paper {

using numeric::proven_root, numeric::to_double;

static int digits_lost(Equation equation, double jx) {
  const double decades = std::max(0.0, -std::log10(8 * jx));
  return static_cast<int>(std::ceil(row_of(equation).digits_lost * decades));
}

ProvenRoot proven_temperature(Equation equation, const Couplings<Rational>& j, int digits) {
  const Couplings<double> rough = convert<double>(j / j.z);
  const auto [low, high] = row_of(equation).bracket(rough);
  const auto f = [&]<class Real>(const Real& kt) {
    return mismatch(equation, convert<Real>(j / j.z) / kt);
  };
  return proven_root(f, {low, high, digits_lost(equation, rough.x), j.z, digits, widenings});
}

ProvenRoot proven_coupling(Equation equation, const CouplingPath& path, const Rational& tc,
                           const Rational& scale, int digits) {
  const auto start = convert<double>(path.start);
  const double eta_per_step = to_double(path.direction.x + path.direction.y);
  double end = to_double(path.end);
  // A little further on, equation (17) turns round.
  if (equation == Equation::asymptotic) end = std::min(end, (0.34 - start.x) / eta_per_step);
  const double chain = to_double(tc) * exp(-2 / to_double(tc)) / 2 / eta_per_step;
  numeric::RootRequest request{chain / 2, std::min(8 * chain, end), 0, scale, digits};
  if (start.x > 0) {
    request = {0, end, digits_lost(equation, start.x) + 16, scale, digits};
  } else if (row_of(equation).orders_lone_chains) {
    request = {0, end, 100, scale, digits};
  } else {
    request.lost_digits = digits_lost(equation, request.low);
  }
  const auto f = [&]<class Real>(const Real& unknown) {
    return mismatch(equation, path.at(unknown) / from_rational<Real>(tc));
  };
  return proven_root(f, request);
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

std::string signature_of(Equation equation) {
  numeric::prepare_thread();
  const auto at = [&](int x, int y, int z) {
    using Real = numeric::Interval<numeric::low_precision>;
    return mismatch(equation, Couplings<Real>{x, y, z} / Real(100));
  };
  const auto digits = (at(17, 6, 45) + at(2, 0, 190)).digits(20);
  return digits ? digits->text : "undefined";
}

void require_unchanged(Equation equation) {
  const std::string signature = signature_of(equation);
  if (signature == row_of(equation).signature) return;
  throw ComputationFailed("the proof in paper.org is not about this function for (" +
                          row_of(equation).tags.front() + "), whose signature is " + signature);
}

}  // namespace isingtc::paper
