#include "isingtc/api/temperature.hpp"

#include <algorithm>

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
  basis.status = "proven";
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
  if (method.statistical && !tc.uncertainty) tc.uncertainty = 0;
  return tc;
}

}  // namespace api

CriticalTemperature critical_temperature(const Number& jx, const Number& jy, const Number& jz,
                                         const Options& options) {
  check(options);
  struct Axis {
    const char* name;
    numeric::Rational strength;
  };
  const auto scale = api::to_paper_coupling(options);
  const auto axis = [&](const char* name, const Number& j) {
    return Axis{name, abs(numeric::parse_decimal(j.text(), name)) * scale};
  };
  // Weakest first. Ties keep this order, so that couplings already in order are not renamed.
  std::array axes{axis("jy", jy), axis("jx", jx), axis("jz", jz)};
  std::stable_sort(axes.begin(), axes.end(),
                   [](const Axis& a, const Axis& b) { return a.strength < b.strength; });

  CriticalTemperature result{{}, {axes[1].name, axes[0].name, axes[2].name}, basis_of(options)};
  result.tc = api::ordered_temperature({axes[1].strength, axes[0].strength, axes[2].strength},
                                       options, result.basis);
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
