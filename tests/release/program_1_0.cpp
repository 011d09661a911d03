// Uses all that the header of release 1.0 offered, as a program of that time would. Never edit this
// to suit a change.

#include <cmath>
#include <iostream>

#include <isingtc/error.hpp>
#include <isingtc/isingtc.hpp>

namespace {

using namespace isingtc;

void expect(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

template <class Enum>
constexpr bool counts_from_zero(std::initializer_list<Enum> values) {
  int next = 0;
  for (const Enum value : values) {
    if (static_cast<int>(value) != next++) return false;
  }
  return true;
}

static_assert(counts_from_zero({Method::bulk, Method::paper, Method::bars, Method::monte_carlo,
                                Method::mfa, Method::imfa, Method::lca, Method::asymptotic,
                                Method::onsager}));
static_assert(counts_from_zero({Unit::none, Unit::kelvin, Unit::mev, Unit::inverse_cm}));
static_assert(counts_from_zero({Convention::sigma, Convention::jss, Convention::two_jss}));
static_assert(std::is_base_of_v<std::invalid_argument, InvalidInput>);
static_assert(std::is_base_of_v<std::runtime_error, ComputationFailed>);

void structs_fill_by_position() {
  const Options o{Method::bars, Unit::mev, Convention::jss,          7, {3, 4}, 5,
                  0.01,         2.0,       [](const std::string&) {}};
  expect(o.method == Method::bars && o.unit == Unit::mev && o.convention == Convention::jss &&
             o.digits == 7 && o.sizes[1] == 4 && o.seed == 5 && o.precision == 0.01 &&
             o.seconds == 2.0 && o.progress,
         "Options");
  const Value v{1.5, "1.5", 0.25};
  const Basis b{Method::lca, "status", "description", "hamiltonian", "unit", 3, {"warning"}};
  expect(v.value == 1.5 && v.decimal == "1.5" && v.uncertainty == 0.25, "Value");
  expect(b.method == Method::lca && b.status == "status" && b.description == "description" &&
             b.hamiltonian == "hamiltonian" && b.unit == "unit" && b.digits == 3 &&
             b.warnings.size() == 1,
         "Basis");
  const CriticalTemperature t{v, {"a", "b", "c"}, b};
  expect(t.tc.value == 1.5 && t.axes[2] == "c" && t.basis.unit == "unit", "CriticalTemperature");
  expect(InterchainCoupling{{}, v, b}.jy.value == 1.5, "InterchainCoupling");
  expect(Comparison{{t}, {"why"}}.refusals[0] == "why", "Comparison");
  expect(Bar{{}, {}, v, {}, b}.kappa.value == 1.5, "Bar");
}

void functions_answer() {
  const Options paper{Method::paper};
  const auto t = critical_temperature(std::string("0.125"), 0.5, 1, paper);
  expect(t.tc.decimal == "2.22640915693722" && t.axes[0] == "jy" && t.basis.status == "proven",
         "critical_temperature");
  const auto truth = critical_temperature("1", 1U, 1L).tc;
  expect(std::abs(truth.value - 4.511523) < 4 * truth.uncertainty.value_or(0), "bulk");
  const auto j = interchain_coupling(t.tc.value, 1, 0.25, paper);
  expect(std::abs(j.jx.value - 0.5) < 1e-12 && std::abs(j.jy.value - 0.125) < 1e-12, "coupling");
  expect(interchain_coupling(2, 1).jx.value > 0, "the default ratio");
  expect(compare(1, 1, 1, {Method::bulk, Unit::none, Convention::sigma, {}, {2, 3}})
                 .results.at(0)
                 .basis.method == Method::bulk,
         "compare");
  const Bar b = bar(3, 0.17, 0.06, 0.45, 6);
  expect(b.log_lambda1.decimal == "7.38257" && b.log_lambda2.decimal == "7.02928" &&
             b.kappa.decimal == "0.353292" && b.free_energy.decimal == "-0.820286",
         "bar");
  expect(name_of(Method::monte_carlo) == "monte-carlo" && method_named("imfa") == Method::imfa &&
             unit_named("cm-1") == Unit::inverse_cm &&
             convention_named("2JSS") == Convention::two_jss && !version().empty() &&
             Number(0.1).text() == "0.1",
         "names");
}

bool is_refused(const Options& options) {
  try {
    check(options);
    return false;
  } catch (const InvalidInput&) {
    return true;
  }
}

}  // namespace

int main() try {
  structs_fill_by_position();
  functions_answer();
  expect(is_refused({Method::bulk, Unit::none, Convention::sigma, 0}) && !is_refused({}), "check");
  std::cout << "all as promised\n";
  return 0;
} catch (const std::exception& error) {
  std::cerr << "broken: " << error.what() << '\n';
  return 1;
}
