// The couplings that give a Tc, for exact arguments.

#include <fmt/format.h>

#include "isingtc/api/propagation.hpp"
#include "isingtc/api/temperature.hpp"
#include "isingtc/api/units.hpp"
#include "isingtc/api/value.hpp"
#include "isingtc/front_end.hpp"

namespace isingtc {
namespace {

using api::Question;
using numeric::Rational, numeric::to_double;

/// The temperatures that a method gives as the unknown of a question runs through its range.
class Reach {
 public:
  /// `kelvin` turns a temperature back into the user's unit.
  Reach(const Question& question, const Options& options, const Rational& kelvin,
        api::Refusal refusal)
      : question_(question),
        method_(api::row_of(options.method)),
        options_(options),
        kelvin_(kelvin),
        refusal_(refusal) {
    options_.digits.reset();
  }

  /// A Tc within the method's error of the top counts as inside.
  void check_top() const {
    const Value top = tc_at(strongest(), {});
    if (question_.tc > top.value * (1 + method_.accuracy) + 3 * top.uncertainty.value_or(0)) {
      refuse();
    }
  }

  void check_bottom_of_chains() const {
    // The bottom is slow to find, and below 0.01 unless the method orders uncoupled chains. If it
    // does, Tc moves by only 1e-100 over the first hundred decades, and a double cannot judge.
    if (method_.orders_lone_chains) {
      const Value bottom = tc_at(api::weakest_ratio(), 120);
      if (question_.tc <= numeric::parse_decimal(bottom.decimal)) refuse();
    } else if (question_.tc < Rational(1, 100) && question_.tc <= bottom()) {
      refuse();
    }
  }

  /// Whether Tc is that of uncoupled planes, to the method's accuracy. Refuses a lower one.
  [[nodiscard]] bool is_at_bottom_of_planes() const {
    const Rational excess = question_.tc / bottom() - 1;
    if (excess < -method_.accuracy) refuse();
    return excess <= method_.accuracy;
  }

 private:
  [[nodiscard]] Rational bottom() const {
    return tc_at(is_planes() ? Rational(0) : api::weakest_ratio(), {}).value;
  }

  [[nodiscard]] Rational top() const { return tc_at(strongest(), {}).value; }

  [[nodiscard]] Rational strongest() const {
    return api::strongest_unknown(is_planes(), question_.held, method_.domain.jz_over_largest_sum);
  }

  [[nodiscard]] bool is_planes() const { return question_.geometry == Geometry::planes; }

  [[nodiscard]] Value tc_at(const Rational& unknown, std::optional<int> digits) const {
    Basis ignored;
    Options options = options_;
    options.digits = digits;
    return api::ordered_temperature(question_.at(unknown), options, ignored);
  }

  [[noreturn]] void refuse() const {
    if (refusal_ == api::Refusal::brief) throw api::OutOfReach("that Tc is out of reach");
    // Both ends are rounded inwards, so that whatever lies between them is accepted.
    const Rational lowest = bottom() * kelvin_;
    const numeric::Digits digits = numeric::cut(lowest, 6);
    const std::string range = fmt::format(
        "{:.6g} to {:.6g}{}", to_double(digits.low == lowest ? digits.low : digits.high),
        to_double(numeric::cut(top() * kelvin_, 6).low), options_.unit == Unit::none ? "" : " K");
    if (is_planes()) {
      throw api::OutOfReach(fmt::format(
          "that Tc is out of reach: with this Jx and Jz, {} gives Tc from {}, as Jy runs from 0 to "
          "{:.3g} times the weaker of them",
          method_.name, range, to_double(strongest() / question_.held)));
    }
    throw api::OutOfReach(fmt::format(
        "that Tc is out of reach: with this Jz and ratio, {} gives Tc from just above {}, as the "
        "stronger coupling between chains runs from 1e-100 Jz to {:.3g} Jz",
        method_.name, range, to_double(strongest())));
  }

  const Question& question_;
  const api::MethodRow& method_;
  Options options_;
  const Rational& kelvin_;
  api::Refusal refusal_;
};

/// A smaller coupling would lose digits as a double, and `tc` would not take it back.
Value within_limits(Value coupling, std::string_view name) {
  static const double smallest = to_double(numeric::power_of_ten(-numeric::largest_exponent));
  if (coupling.decimal != "0" && coupling.value < smallest) {
    throw InvalidInput(fmt::format(
        "{} comes out below the limit of {}; scale tc and jz up together", name, smallest));
  }
  return coupling;
}

std::array<Value, 2> solve_chains(const api::Point& given, const Options& options, Basis& basis,
                                  api::Refusal refusal) {
  const Rational& tc = given[0];
  const Rational chain = abs(given[1]);
  const Rational y_over_x = abs(given[2]);
  const api::MethodRow& method = api::row_of(options.method);
  if (chain == 0) throw InvalidInput("jz is the coupling along the chains and cannot be zero");
  if (method.domain.planes_only && y_over_x != 0) {
    throw InvalidInput(fmt::format("{} solves the plane, so the ratio must be 0", method.name));
  }
  if (tc == 0) {
    api::note_uncoupled_chains(basis);
    return {};
  }
  const Rational kelvin = chain * api::to_paper_coupling(options);
  const Question question{Geometry::chains, tc / kelvin, y_over_x > 1 ? 1 / y_over_x : y_over_x};
  const Reach reach(question, options, kelvin, refusal);
  reach.check_top();
  reach.check_bottom_of_chains();
  const api::Answer answer = method.inverse(question, options, basis);
  const Rational x_scale = y_over_x > 1 ? chain / y_over_x : chain;
  const Value jx = within_limits(answer(x_scale), "jx");
  return {jx, y_over_x == 1 ? jx : within_limits(answer(x_scale * y_over_x), "jy")};
}

std::array<Value, 2> solve_planes(const api::Point& given, const Options& options, Basis& basis,
                                  api::Refusal refusal) {
  const Rational weaker = std::min(abs(given[1]), abs(given[2]));
  const Rational stronger = std::max(abs(given[1]), abs(given[2]));
  const api::MethodRow& method = api::row_of(options.method);
  if (weaker == 0) throw InvalidInput("jx and jz are couplings within a plane and cannot be zero");
  if (method.domain.planes_only) {
    throw InvalidInput(fmt::format("{} solves one plane, so it has no Jy to find", method.name));
  }
  const Rational kelvin = stronger * api::to_paper_coupling(options);
  const Question question{Geometry::planes, given[0] / kelvin, weaker / stronger};
  const Reach reach(question, options, kelvin, refusal);
  const Value jx = api::exact_value(abs(given[1]), options.digits);
  if (reach.is_at_bottom_of_planes()) {
    basis.status = name_of(api::Status::estimated);
    return {jx, {}};
  }
  reach.check_top();
  const api::Answer answer = method.inverse(question, options, basis);
  return {jx, within_limits(answer(stronger), "jy")};
}

}  // namespace

std::array<Value, 2> api::solve_coupling(Unknown unknown, const Point& given,
                                         const Options& options, Basis& basis,
                                         api::Refusal refusal) {
  return unknown == Unknown::between_planes ? solve_planes(given, options, basis, refusal)
                                            : solve_chains(given, options, basis, refusal);
}

}  // namespace isingtc
