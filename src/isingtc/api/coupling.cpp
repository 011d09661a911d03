#include <fmt/format.h>

#include "isingtc/api/temperature.hpp"
#include "isingtc/api/units.hpp"
#include "isingtc/front_end.hpp"

namespace isingtc {
namespace {

using api::Question;
using numeric::Rational, numeric::to_double;

/// `kelvin` turns tc back into the user's unit. A Tc within the error of the top of the range
/// counts as inside it.
void check_reach(const Question& question, const Options& options, const Rational& kelvin) {
  const api::MethodRow& method = api::row_of(options.method);
  const auto tc_at = [&](const Rational& x) {
    Basis ignored;
    Options plain = options;
    plain.digits.reset();
    return api::ordered_temperature(question.at(x), plain, ignored);
  };
  const int limit = method.domain.jz_over_largest_sum;
  const Rational strongest = limit == 0 ? 1 : 1 / (limit * (1 + question.ratio));
  const Value top_value = tc_at(strongest);
  const Rational top = top_value.value;
  const Rational slack = method.accuracy * top_value.value + 3 * top_value.uncertainty.value_or(0);
  const auto bottom = [&] { return Rational(tc_at(api::weakest_ratio()).value); };
  // The bottom is slow to find, and below 0.01 unless the method orders uncoupled chains.
  const bool may_be_too_low = method.orders_lone_chains || question.tc < Rational(1, 100);
  if (question.tc > top + slack || (may_be_too_low && question.tc <= bottom())) {
    // Both ends are rounded inwards, so that whatever lies between them is accepted.
    const Rational lowest = bottom() * kelvin;
    const numeric::Digits digits = numeric::cut(lowest, 6);
    throw InvalidInput(fmt::format(
        "that Tc is out of reach: with this Jz and ratio, {} gives Tc from just above {:.6g} to "
        "{:.6g}{}, as the stronger coupling between chains runs from 1e-100 Jz to {:.3g} Jz",
        method.name, to_double(digits.low == lowest ? digits.low : digits.high),
        to_double(numeric::cut(top * kelvin, 6).low), options.unit == Unit::none ? "" : " K",
        to_double(strongest)));
  }
}

/// A smaller coupling would lose digits as a double, and `tc` would not take it back.
void check_magnitude(const Value& coupling, std::string_view name) {
  const double smallest = to_double(numeric::power_of_ten(-numeric::largest_exponent));
  if (coupling.decimal != "0" && coupling.value < smallest) {
    throw InvalidInput(fmt::format(
        "{} comes out below the limit of {}; scale tc and jz up together", name, smallest));
  }
}

}  // namespace

InterchainCoupling interchain_coupling(const Number& tc, const Number& jz, const Number& ratio,
                                       const Options& options) {
  check(options);
  const api::MethodRow& method = api::row_of(options.method);
  const Rational temperature = numeric::parse_decimal(tc.text(), "tc");
  const Rational chain = abs(numeric::parse_decimal(jz.text(), "jz"));
  const Rational y_over_x = abs(numeric::parse_decimal(ratio.text(), "ratio"));
  if (chain == 0) throw InvalidInput("jz is the coupling along the chains and cannot be zero");
  if (method.inverse == nullptr) {
    throw InvalidInput("monte-carlo cannot be inverted; use bulk, which is fitted to it");
  }
  if (method.domain.planes_only && y_over_x != 0) {
    throw InvalidInput("onsager solves the plane, so the ratio must be 0");
  }

  InterchainCoupling result{{}, {}, basis_of(options)};
  result.basis.unit = options.unit == Unit::none ? "as jz" : name_of(options.unit);
  if (method.statistical) result.jx.uncertainty = result.jy.uncertainty = 0;
  if (temperature == 0) {
    api::note_uncoupled_chains(result.basis);
    return result;
  }

  const Rational kelvin = chain * api::to_paper_coupling(options);
  const Question question{temperature / kelvin, y_over_x > 1 ? 1 / y_over_x : y_over_x};
  check_reach(question, options, kelvin);
  const api::Answer value = method.inverse(question, options, result.basis);
  const Rational x_scale = y_over_x > 1 ? chain / y_over_x : chain;
  result.jx = value(x_scale);
  result.jy = y_over_x == 1 ? result.jx : value(x_scale * y_over_x);
  check_magnitude(result.jx, "jx");
  check_magnitude(result.jy, "jy");
  if (method.statistical && !result.jx.uncertainty) {
    result.jx.uncertainty = result.jy.uncertainty = 0;
  }
  return result;
}

}  // namespace isingtc
