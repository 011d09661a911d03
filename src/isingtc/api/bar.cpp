#include <limits>

#include <fmt/format.h>

#include "isingtc/api/value.hpp"
#include "isingtc/bars/spectrum.hpp"
#include "isingtc/front_end.hpp"
#include "isingtc/paper/solve.hpp"

namespace isingtc {
namespace {

using numeric::Rational, numeric::to_double;

Rational transverse_coupling(int size, const Number& number, const char* name) {
  const Rational k = numeric::parse_decimal(number.text(), name);
  if (k < 0 && size % 2 == 1) {
    throw InvalidInput(fmt::format(
        "a negative {} frustrates a periodic bar of odd size, which is not supported", name));
  }
  if (abs(k) > 5) throw InvalidInput(fmt::format("{} is limited to 5 in magnitude", name));
  return abs(k);  // flipping every other row removes the sign
}

void fill_proven(Bar& bar, int size, const Couplings<Rational>& k, std::optional<int> digits) {
  constexpr int double_digits = 20;
  const int wanted = digits.value_or(api::default_digits);
  const auto proven = paper::proven_bar(size, k, std::max(wanted, double_digits));
  bar.log_lambda1 = api::exact_value(proven.log_lambda1.value(), wanted);
  bar.log_lambda2 = api::exact_value(proven.log_lambda2.value(), wanted);
  bar.kappa = api::exact_value(proven.kappa.value(), wanted);
  bar.free_energy = api::exact_value(proven.free_energy.value(), wanted);
}

void fill_estimated(Bar& bar, int size, const Couplings<Rational>& exact, const Options& options) {
  bar.basis.status = name_of(api::Status::estimated);
  const Couplings<double> k{to_double(exact.x), to_double(exact.y), to_double(exact.z)};
  bars::BarSolver solver(size, {options.progress, options.checkpoint,
                                fmt::format("bar size={} kx={} ky={} kz={}", size, k.x, k.y, k.z)});
  const bars::Spectrum s = solver(k, {0, false});
  solver.finish();
  const auto value = [&](double number, double bound, const Rational& scale) {
    return api::estimated_value({number, bound}, scale, options.digits, bar.basis);
  };
  bar.log_lambda1 = value(s.log_lambda1, s.log_lambda1_error, 1);
  bar.free_energy = value(s.log_lambda1, s.log_lambda1_error, Rational(-1, size * size));
  const auto value_if_held = [&](const char* name, double number, double bound) {
    if (bound < std::abs(number) / 20) return value(number, bound, 1);
    api::add_warning(bar.basis, fmt::format("at these couplings double precision holds no digit of "
                                            "{} at size {}; sizes 2 and 3 have no such limit",
                                            name, size));
    return Value{std::numeric_limits<double>::quiet_NaN(), ""};
  };
  bar.log_lambda2 =
      value_if_held("ln lambda_2", s.log_lambda1 - s.kappa, s.log_lambda1_error + s.kappa_error);
  bar.kappa = value_if_held("kappa", s.kappa, s.kappa_error);
}

}  // namespace

Bar bar(int size, const Number& kx, const Number& ky, const Number& kz, std::optional<int> digits) {
  return solve_bar(size, kx, ky, kz, {.digits = digits});
}

Bar solve_bar(int size, const Number& kx, const Number& ky, const Number& kz,
              const Options& options) {
  bars::check_size(size);
  check({.digits = options.digits});
  if (size <= 3 && !options.checkpoint.empty()) {
    throw InvalidInput(
        "a checkpoint is for bars of size 4 and up; sizes 2 and 3 are proven at once");
  }
  const Couplings<Rational> k{transverse_coupling(size, kx, "kx"),
                              transverse_coupling(size, ky, "ky"),
                              numeric::parse_decimal(kz.text(), "kz")};
  if (k.z < numeric::power_of_ten(-30) || k.z > 30) {
    throw InvalidInput("kz must be positive, from 1e-30 to 30");
  }
  Bar result;
  result.basis = basis_of({});
  result.basis.method = Method::bars;
  result.basis.status = name_of(api::Status::proven);
  result.basis.description = fmt::format("a {0} x {0} bar along z, periodic in x and y", size);
  result.basis.unit = "kT";
  if (size <= 3) {
    fill_proven(result, size, k, options.digits);
  } else {
    fill_estimated(result, size, k, options);
  }
  return result;
}

std::optional<std::string> memory_notice(int size) {
  if (size != bars::largest_size) return std::nullopt;
  return bars::memory_need(size) + ", and many minutes";
}

}  // namespace isingtc
