// What must hold for every method, through the front header alone.

#include <algorithm>
#include <thread>

#include "catch.hpp"
#include "isingtc/isingtc.hpp"
#include "support.hpp"

namespace isingtc {
namespace {

Options options_for(Method method) {
  return {.method = method, .sizes = {3, 4}};
}

double precision_of(Method method) {
  return method == Method::bars ? 1e-8 : 1e-13;
}

/// Anisotropies over six decades, inside the method's domain, with y <= x < z = 1.
std::vector<Couplings<double>> cases_for(Method method, int slow_count = 5) {
  std::vector<Couplings<double>> cases;
  for (const auto& k : random_couplings(method == Method::bulk ? 200 : slow_count, 7)) {
    const double x = std::pow(k.x / 0.73, 4) * (method == Method::asymptotic ? 0.15 : 1);
    cases.push_back({x, method == Method::onsager ? 0 : x * std::pow(k.y / 0.73, 2), 1});
  }
  return cases;
}

Method any_quick_method() {
  return GENERATE(Method::bulk, Method::paper, Method::bars, Method::mfa, Method::imfa, Method::lca,
                  Method::asymptotic, Method::onsager, Method::elca);
}

}  // namespace

TEST_CASE("order and signs do not matter, and Tc scales with the couplings") {
  const Options options = options_for(any_quick_method());
  for (const auto& [x, y, z] : cases_for(options.method)) {
    const Value tc = critical_temperature(x, y, z, options).tc;
    CHECK(critical_temperature(-z, x, y, options).tc.decimal == tc.decimal);
    CHECK(critical_temperature(y, -z, -x, options).tc.value == tc.value);
    for (const double scale : {1e-22, 7e150}) {
      CHECK(agree(critical_temperature(scale * x, scale * y, scale * z, options).tc.value,
                  scale * tc.value, precision_of(options.method)));
    }
  }
}

TEST_CASE("Tc rises with each coupling") {
  const Options options = options_for(any_quick_method());
  const auto tc = [&](double x, double y, double z) {
    return critical_temperature(x, y, z, options).tc.value;
  };
  for (const auto& [x, y, z] : cases_for(options.method)) {
    CHECK(tc(1.05 * x, y, z) > tc(x, y, z));
    CHECK(tc(x, y, 1.05 * z) > tc(x, y, z));
    if (y > 0) CHECK(tc(x, 1.05 * y, z) > tc(x, y, z));
  }
}

TEST_CASE("the coupling found gives back its Tc") {
  Options options = options_for(any_quick_method());
  options.unit = Unit::mev;
  options.convention = Convention::two_jss;
  for (const auto& [x, y, z] : cases_for(options.method)) {
    CAPTURE(name_of(options.method), x, y);
    const double tc = critical_temperature(3 * x, 3 * y, 3 * z, options).tc.value;
    const auto found = interchain_coupling(tc, -3 * z, y / x, options);
    CHECK(agree(critical_temperature(found.jx.value, found.jy.value, 3 * z, options).tc.value, tc,
                precision_of(options.method)));
    CHECK(agree(found.jx.value, 3 * x, 1e-6));
    if (y == 0) continue;
    CHECK(agree(interchain_coupling(tc, 3 * z, x / y, options).jx.value, 3 * y, 1e-6));
  }
}

TEST_CASE("the coupling found between planes gives back its Tc") {
  const Options options = options_for(any_quick_method());
  if (options.method == Method::onsager) return;
  for (const auto& [x, y, z] : cases_for(options.method, 2)) {
    CAPTURE(name_of(options.method), x, y);
    const double tc = critical_temperature(3 * x, 3 * y, 3 * z, options).tc.value;
    const auto found = interplane_coupling(tc, -3 * z, 3 * x, options);
    CHECK(agree(found.jy.value, 3 * y, 1e-6));
    CHECK(found.jx.value == 3 * z);
  }
}

TEST_CASE("the range between planes runs from Jy = 0 to Jy = Jx") {
  const Options options = options_for(any_quick_method());
  if (options.method == Method::onsager) return;
  CAPTURE(name_of(options.method));
  const auto back = [&](double jy, double factor) {
    const double tc = critical_temperature(0.125, jy, 1, options).tc.value;
    return interplane_coupling(factor * tc, 0.125, 1, options).jy.value;
  };
  CHECK(back(0, 1) == 0);
  CHECK(agree(back(0.125, 1), 0.125, 1e-6));
  CHECK_THROWS_WITH(back(0, 0.999), containing("out of reach"));
  CHECK_THROWS_WITH(back(0.125, 1.2), containing("out of reach"));
}

TEST_CASE("the shares of equal relative errors add up to that error of Tc") {
  // Euler's theorem, since Tc scales with the couplings.
  const Options options = options_for(any_quick_method());
  const double x = 0.2;
  const double y = options.method == Method::onsager ? 0 : 0.05;
  const double z = 1;
  const auto share = [&](const Number& jx, const Number& jy, const Number& jz) {
    return critical_temperature(jx, jy, jz, options).tc.input_uncertainty.value_or(0);
  };
  const auto measured = [](double j) { return Number(j, 1e-4 * j); };
  const double sum = share(measured(x), y, z) + share(x, measured(y), z) + share(x, y, measured(z));
  CHECK(agree(sum, 1e-4 * critical_temperature(x, y, z, options).tc.value, 1e-5));
}

TEST_CASE("both ends of the reachable range can be inverted", "[slow]") {
  const Options options =
      options_for(GENERATE(Method::bulk, Method::paper, Method::bars, Method::lca, Method::elca));
  for (const double ratio : {0.0, 0.5, 1.0}) {
    for (const double x : {1.0, 1.1e-100}) {
      const double tc = critical_temperature(x, ratio * x, 1, options).tc.value;
      CHECK(agree(interchain_coupling(tc, 1, ratio, options).jx.value, x, 1e-6));
    }
  }
  CHECK_THROWS_WITH(interchain_coupling(6.1, 1, 1, options), containing("out of reach"));
  CHECK_THROWS_WITH(interchain_coupling(0.008, 1, 1, options), containing("out of reach"));
}

TEST_CASE("the working precision suffices at every anisotropy, both ways", "[slow]") {
  const Options options = options_for(Method::paper);
  for (int decade = 1; decade < 100; decade += 7) {
    const double x = 1.1 * std::pow(10.0, -decade);
    const double ratio = decade % 2;
    CAPTURE(decade);
    const double tc = critical_temperature(x, ratio * x, 1, options).tc.value;
    CHECK(agree(interchain_coupling(tc, 1, ratio, options).jx.value, x, 1e-12));
  }
}

TEST_CASE("uncoupled chains have Tc = 0 by every method") {
  CHECK(critical_temperature(0, 3, 0, options_for(any_quick_method())).tc.decimal == "0");
}

TEST_CASE("calls from several threads give what one thread gives") {
  const std::vector<std::function<std::string()>> jobs{
      [] {
        return critical_temperature(1, 1, 1, {.method = Method::paper, .digits = 200}).tc.decimal;
      },
      [] {
        return critical_temperature(1, 2, 3, {.method = Method::paper, .digits = 20}).tc.decimal;
      },
      [] { return critical_temperature(1, 2, 3, options_for(Method::bars)).tc.decimal; },
      [] { return interchain_coupling(1, 1).jx.decimal; },
      [] { return bar(4, 0.1, 0.2, 0.3).kappa.decimal; }};
  std::vector<std::string> results(2 * jobs.size());
  std::vector<std::thread> threads;
  threads.reserve(results.size());
  for (std::size_t i = 0; i < results.size(); ++i) {
    threads.emplace_back([&, i] { results[i] = jobs[i / 2](); });
  }
  for (std::thread& thread : threads) thread.join();
  for (std::size_t i = 0; i < results.size(); ++i) CHECK(results[i] == jobs[i / 2]());
}

TEST_CASE("whole numbers of any type are couplings") {
  CHECK(critical_temperature(1U, std::size_t{2}, -3L, {.method = Method::mfa}).tc.value == 12);
}

TEST_CASE("a double that is not a number is refused") {
  CHECK_THROWS_AS(critical_temperature(std::nan(""), 1, 1), InvalidInput);
  CHECK_THROWS_AS(interchain_coupling(HUGE_VAL, 1), InvalidInput);
}

}  // namespace isingtc
