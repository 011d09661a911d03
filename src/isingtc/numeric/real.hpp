#pragma once

#include <optional>
#include <type_traits>

#include <boost/multiprecision/mpfr.hpp>

#include "isingtc/error.hpp"
#include "isingtc/numeric/decimal.hpp"

namespace isingtc::numeric {

/// The precision is part of the type because Boost's variable precision is shared by all threads.
template <unsigned Precision>
using Float = boost::multiprecision::number<
    boost::multiprecision::mpfr_float_backend<Precision, boost::multiprecision::allocate_stack>,
    boost::multiprecision::et_off>;

/// The working precisions, in decimal digits: for the tables, for weak couplings, for 1000 digits.
inline constexpr unsigned low_precision = 72;
inline constexpr unsigned middle_precision = 450;
inline constexpr unsigned high_precision = 1450;

template <class Real>
Real from_rational(const Rational& value) {
  if constexpr (std::is_same_v<Real, double>) {
    return to_double(value);
  } else {
    return Real(value);
  }
}

inline Rational to_rational(mpfr_srcptr value) {
  Rational exact;
  mpfr_get_q(exact.backend().data(), value);
  return exact;
}

/// To be called on each thread before it computes with a Float.
void prepare_thread();

/// Calls `attempt<Precision>()` at each precision of `needed` digits or more, until one succeeds.
template <class Attempt>
auto with_rising_precision(int needed, const Attempt& attempt) {
  prepare_thread();
  decltype(attempt.template operator()<low_precision>()) result;
  if (needed <= int{low_precision}) result = attempt.template operator()<low_precision>();
  if (!result && needed <= int{middle_precision}) {
    result = attempt.template operator()<middle_precision>();
  }
  if (!result) result = attempt.template operator()<high_precision>();
  if (!result) throw ComputationFailed("the highest working precision was too low for a proof");
  return *result;
}

}  // namespace isingtc::numeric
