#pragma once

#include <algorithm>
#include <functional>

#include "isingtc/numeric/interval.hpp"
#include "isingtc/numeric/root.hpp"

namespace isingtc::numeric {

/// Where to look for a root x, and how to report it.
struct RootRequest {
  double low, high;  ///< the function changes sign between these
  int lost_digits;   ///< how many the function loses to cancellation
  Rational scale;    ///< the digits wanted are those of scale * x
  int digits;
  int widenings = 0;  ///< of the bracket, as for `root_between`
};

namespace detail {

/// Takes a std::function so that the long solver is compiled once for each number type.
template <class Real>
Root<Real> rough_root(const std::function<Real(const Real&)>& f, const RootRequest& request) {
  const auto x = root_between<Real>(f, request.low, request.high, 1e-13, request.widenings);
  const Real step = x * 1e-5;
  return {x, (f(Real(x + step)) - f(Real(x - step))) / (2 * step)};
}

template <unsigned Precision, class Function>
std::optional<ProvenRoot> try_root(const Function& f, const RootRequest& request) {
  using Real = Float<Precision>;
  Root<Real> root;
  try {
    if (Precision == low_precision && request.lost_digits <= 8) {
      const auto rough = rough_root<double>(f, request);
      root = {rough.value, rough.slope};
    } else {
      root = rough_root<Real>(f, request);
    }
    root = root_near(f, root, Real(power_of_ten(request.lost_digits + 12 - int{Precision})));
  } catch (const ComputationFailed&) {
    // With so many digits to spare, the equation is at fault, and more would only take minutes.
    if (request.lost_digits + 100 < int{Precision} || Precision == high_precision) throw;
    return std::nullopt;
  }
  const Rational approximate = to_rational(root.value.backend().data()) * request.scale;
  const Digits digits = cut(approximate, request.digits);
  const auto at_low = f(Interval<Precision>(digits.low / request.scale));
  const auto at_high = f(Interval<Precision>(digits.high / request.scale));
  if (!(at_low * at_high).is_negative()) return std::nullopt;
  return ProvenRoot{digits, approximate, outward(at_low.low(), at_low.high(), 4),
                    outward(at_high.low(), at_high.high(), 4)};
}

}  // namespace detail

/// Approximates first, then proves: `f`, written for any number type, is shown in interval
/// arithmetic to have opposite signs at the digits returned and at one unit more in the last.
template <class Function>
ProvenRoot proven_root(const Function& f, const RootRequest& request) {
  const int needed = std::max(request.digits, 17) + request.lost_digits + 14;
  return with_rising_precision(
      needed, [&]<unsigned Precision>() { return detail::try_root<Precision>(f, request); });
}

}  // namespace isingtc::numeric
