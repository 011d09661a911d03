#include "isingtc/api/options.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/bars/spectrum.hpp"
#include "isingtc/bulk/monte_carlo.hpp"

namespace isingtc {
namespace {

using numeric::parse_decimal, numeric::Rational;

// Each list is in the order of its enumeration.
constexpr std::array method_names{"bulk", "paper", "bars",       "monte-carlo", "mfa",
                                  "imfa", "lca",   "asymptotic", "onsager"};
constexpr std::array unit_names{"none", "K", "meV", "cm-1"};
constexpr std::array convention_names{"sigma", "JSS", "2JSS"};
constexpr std::array hamiltonians{"H = -sum J s s', s = +-1, each bond once",
                                  "H = -sum J Sz Sz', Sz = +-1/2, each bond once",
                                  "H = -2 sum J Sz Sz', Sz = +-1/2, each bond once"};
constexpr std::array descriptions{
    "the infinite lattice, from a fit to Monte Carlo measurements",
    "the paper's equation (1) for 2 x 2 and 3 x 3 bars, which lies up to 4.3% above the true Tc",
    "the paper's equation (1), an approximation, for bars of sizes",
    "the infinite lattice, measured",
    "mean field, equation (15); far above the true Tc",
    "improved mean field, by an equation inferred from Table 2; far above the true Tc",
    "chains in a mean field, equation (16); above the true Tc",
    "equation (17), the limit of weakly coupled chains; above the true Tc",
    "Onsager's exact equation (14) for the plane"};

template <class Enum, std::size_t Count>
Enum named(const std::array<const char*, Count>& names, std::string_view name, const char* kind) {
  const auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) {
    throw InvalidInput(
        fmt::format("unknown {} '{}'; choose from {}", kind, name, fmt::join(names, ", ")));
  }
  return static_cast<Enum>(found - names.begin());
}

/// From the exact values of e, h, c and k in the SI.
Rational kelvin_per(Unit unit) {
  const auto over_boltzmann = [](const Rational& joules) {
    return joules / parse_decimal("1.380649e-23");
  };
  if (unit == Unit::mev) return over_boltzmann(parse_decimal("1.602176634e-22"));
  if (unit == Unit::inverse_cm) {
    return over_boltzmann(parse_decimal("6.62607015e-34") * parse_decimal("29979245800"));
  }
  return 1;
}

}  // namespace

Number::Number(double value) : text_(fmt::format("{}", value)) {}

std::string_view name_of(Method method) {
  return method_names.at(static_cast<std::size_t>(method));
}

Method method_named(std::string_view name) {
  return named<Method>(method_names, name, "method");
}

Unit unit_named(std::string_view name) {
  return named<Unit>(unit_names, name, "unit");
}

Convention convention_named(std::string_view name) {
  return named<Convention>(convention_names, name, "convention");
}

std::string_view version() {
  return ISINGTC_VERSION;
}

void check(const Options& options) {
  api::check_digits(options.digits);
  if (options.method == Method::bars) {
    for (const int size : options.sizes) bars::check_size(size);
    if (options.sizes[0] == options.sizes[1]) throw InvalidInput("the two sizes must differ");
  }
  if (options.method == Method::monte_carlo) bulk::check_budget(options.precision, options.seconds);
}

namespace api {

std::string_view name_of(Unit unit) {
  return unit_names.at(static_cast<std::size_t>(unit));
}

void check_digits(std::optional<int> digits) {
  if (digits && (*digits < 1 || *digits > 1000)) {
    throw InvalidInput(fmt::format("digits run from 1 to 1000, not {}", *digits));
  }
}

Rational to_paper_coupling(const Options& options) {
  constexpr std::array divisors{1, 4, 2};
  return kelvin_per(options.unit) / divisors.at(static_cast<std::size_t>(options.convention));
}

Basis basis_of(const Options& options) {
  const Method method = options.method;
  Basis basis;
  basis.method = method;
  basis.digits = options.digits;
  basis.status = "proven";
  if (method == Method::imfa) basis.status = "reconstructed";
  if (method == Method::bulk || method == Method::bars || method == Method::monte_carlo) {
    basis.status = "estimated";
  }
  basis.description = descriptions.at(static_cast<std::size_t>(method));
  if (method == Method::bars) {
    basis.description += fmt::format(" {}", fmt::join(options.sizes, " and "));
  }
  basis.hamiltonian = hamiltonians.at(static_cast<std::size_t>(options.convention));
  basis.unit = options.unit == Unit::none ? "J/k" : "K";
  return basis;
}

}  // namespace api
}  // namespace isingtc
