#include "isingtc/api/temperature.hpp"

#include <algorithm>

#include "isingtc/api/assumptions.hpp"
#include "isingtc/api/propagation.hpp"
#include "isingtc/api/units.hpp"
#include "isingtc/front_end.hpp"

namespace isingtc {
namespace api {
namespace {

void check_domain(const Couplings<Rational>& j, const Domain& domain) {
  if (j.x < weakest_ratio() * j.z) {
    throw InvalidInput(
        "the anisotropy is past the limit: the middle coupling must be zero or at least 1e-100 of "
        "the strongest");
  }
  if ((domain.planes_only && j.y != 0) || domain.jz_over_largest_sum * (j.x + j.y) > j.z) {
    throw InvalidInput(std::string(domain.refusal));
  }
}

}  // namespace

const Rational& weakest_ratio() {
  static const Rational ratio = numeric::power_of_ten(-100);
  return ratio;
}

void note_uncoupled_chains(Basis& basis) {
  basis.status = name_of(Status::proven);
  basis.description = "uncoupled chains never order, so no method was needed";
}

Value ordered_temperature(const Couplings<Rational>& j, const Options& options, Basis& basis) {
  const MethodRow& method = row_of(options.method);
  Value tc;
  if (j.x == 0) {
    note_uncoupled_chains(basis);
  } else {
    check_domain(j, method.domain);
    tc = method.forward(j, options, basis);
  }
  if (method.statistical && !tc.uncertainty) mark_exact(tc);
  return tc;
}

}  // namespace api

namespace {

/// The arguments that serve as Jy, Jx and Jz. Ties keep their names.
std::array<std::size_t, 3> weakest_first(const api::Point& j) {
  std::array<std::size_t, 3> order{1, 0, 2};
  std::ranges::stable_sort(order, [&](auto a, auto b) { return abs(j.at(a)) < abs(j.at(b)); });
  return order;
}

Value temperature_with_errors(const api::Inputs& j, const Options& options, Basis& basis) {
  if (!api::has_errors(j)) return api::solve_temperature(api::values_of(j), options, basis);
  Value tc = api::solve_temperature(api::values_of(j), api::before_rounding(options), basis);
  api::begin_estimate(basis);
  api::add_input_errors(tc, api::temperature_errors(j, options, tc.value));
  return tc;
}

}  // namespace

Value api::solve_temperature(const Point& given, const Options& options, Basis& basis) {
  const Rational scale = to_paper_coupling(options);
  const auto [y, x, z] = weakest_first(given);
  return ordered_temperature(
      {abs(given.at(x)) * scale, abs(given.at(y)) * scale, abs(given.at(z)) * scale}, options,
      basis);
}

CriticalTemperature critical_temperature(const Number& jx, const Number& jy, const Number& jz,
                                         const Options& options) {
  check(options);
  const api::Arguments arguments{{{jx, "jx"}, {jy, "jy"}, {jz, "jz"}}};
  CriticalTemperature result{{}, {}, basis_of(options)};
  const auto name_axes = [&](std::size_t x, std::size_t y, std::size_t z) {
    result.axes = {std::string(arguments.at(x).name), std::string(arguments.at(y).name),
                   std::string(arguments.at(z).name)};
  };
  if (const auto quick = api::quick_answer(Unknown::tc, arguments, options, result.basis)) {
    name_axes(quick->axes[0], quick->axes[1], quick->axes[2]);
    result.tc = api::statistical_value(quick->values[0], quick->uncertainties[0]);
    return result;
  }
  const api::Inputs j = api::read_and_tie(arguments, options, result.basis);
  const auto [y, x, z] = weakest_first(api::values_of(j));
  name_axes(x, y, z);
  result.tc = temperature_with_errors(j, options, result.basis);
  api::note_digits(result.tc, options.digits, result.basis);
  return result;
}

Comparison compare(const Number& jx, const Number& jy, const Number& jz, const Options& options) {
  std::vector<Options> runs;
  for (const api::MethodRow& method : api::methods()) {
    if (method.inverse == nullptr) continue;
    runs.push_back(options);
    runs.back().method = method.id;
    check(runs.back());
  }
  Comparison comparison;
  for (const Options& run : runs) {
    try {
      comparison.results.push_back(critical_temperature(jx, jy, jz, run));
    } catch (const InvalidInput& refusal) {
      if (comparison.results.empty()) throw;  // the first method takes all valid couplings
      comparison.refusals.emplace_back(refusal.what());
    }
  }
  return comparison;
}

}  // namespace isingtc
