// isingtc: the critical temperature of the Ising model on a simple cubic lattice with three
// couplings. x, y and z are directions in the lattice, not components of the spins.
//
//   const auto result = isingtc::critical_temperature(0.5, 0.125, 1);
//   std::cout << result.tc.value << " +- " << *result.tc.uncertainty << '\n';
//
// Every function may be called from several threads at once. Bad input throws InvalidInput, and a
// computation that cannot vouch for its result throws ComputationFailed.

#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "isingtc/error.hpp"

// The library exports what its public headers declare, and nothing else.
#pragma GCC visibility push(default)

namespace isingtc {

namespace bulk {
class Cluster;
}

/// A decimal, read exactly. A double stands for the shortest decimal that gives it: 0.1 is 1/10.
/// Text may carry a standard error: "15.27(3)" or "15.27+-0.03". Errors count as independent,
/// except that couplings with the same value and error are one measurement. A coupling may also be
/// given as the name of another, such as "jz".
class Number {
 public:
  Number(double value);
  template <class Integer, std::enable_if_t<std::is_integral_v<Integer>, int> = 0>
  Number(Integer value) : text_(std::to_string(value)) {}
  Number(std::string text) : text_(std::move(text)) {}
  Number(const char* text) : text_(text) {}
  Number(const Number& value, const Number& error);

  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  std::string text_;
};

enum class Method {
  bulk,         ///< the true Tc, from a fit to Monte Carlo measurements
  paper,        ///< equation (1) of the paper: 2 x 2 and 3 x 3 bars
  bars,         ///< the same with other sizes
  monte_carlo,  ///< a new measurement
  mfa,          ///< mean field
  imfa,         ///< improved mean field, reconstructed
  lca,          ///< chains in a mean field
  asymptotic,   ///< its limit for weakly coupled chains
  onsager,      ///< exact, when one coupling is zero
  elca,         ///< `lca` with the next cumulant
};

/// The unit of the couplings. With any but `none`, Tc is in kelvin.
enum class Unit { none, kelvin, mev, inverse_cm, ev, mry, ry, joule, millikelvin, uev, thz, ghz };

/// The energy of one bond.
enum class Convention {
  sigma,      ///< -J s s', with s = +-1
  jss,        ///< -J Sz Sz', with Sz = +-S
  two_jss,    ///< -2J Sz Sz'
  two_sigma,  ///< -2J s s', as when a sum over unit spins counts each pair twice
};

struct Options {
  Method method = Method::bulk;
  Unit unit = Unit::none;
  Convention convention = Convention::sigma;
  std::optional<int> digits{};     ///< of a result without an error: 1 to 1000, by default 15
  std::array<int, 2> sizes{4, 5};  ///< for `bars`

  // For `monte_carlo`.
  std::uint64_t seed = 1;
  double precision = 1e-4;          ///< the relative uncertainty to reach
  std::optional<double> seconds{};  ///< a time budget, in place of the precision

  // For `monte_carlo` and `bars`.
  std::function<void(const std::string&)> progress{};
  std::string checkpoint{};  ///< a file to save the run to, and to resume it from

  std::optional<Number> doublet{};  ///< S for `jss` and `two_jss`, as "3/2" or 1.5; by default 1/2

  const bulk::Cluster* cluster = nullptr;  ///< set by isingtc-mpi, to spread `monte_carlo`

  bool independent = false;  ///< couplings with the same value and error are separate measurements
};

struct Value {
  double value = 0;
  /// Proven: the true value, cut. Estimated: within one unit of its last digit; or, if it has an
  /// uncertainty, rounded to the second digit of its error.
  std::string decimal = "0";
  /// One standard error in all, for `bulk`, `monte_carlo` and arguments with errors.
  std::optional<double> uncertainty{};
  std::optional<double> input_uncertainty{};  ///< the arguments' share, in quadrature
  /// The distances to the ends of the 68% interval, wherever there is an `uncertainty`.
  std::optional<double> error_below{}, error_above{};
};

/// What a result means.
struct Basis {
  Method method = Method::bulk;
  std::string status;       ///< of the digits: "proven", "estimated" or "reconstructed"
  std::string description;  ///< what was solved, and how far to trust it
  std::string hamiltonian;
  std::string unit;           ///< of the result
  std::optional<int> digits;  ///< as asked for
  std::vector<std::string> warnings;
  std::string caveat{};   ///< any of "extrapolated", "end of range", "upper limit" and "unbounded"
  bool has_unit = false;  ///< if not, the result is in the unit of the arguments
  std::string assumed{};  ///< a ratio or a tie that was not given, in words
  std::string exact_inputs{};  ///< the arguments that had no error, as in "tc, jz"
};

enum class Geometry {
  chains,  ///< Jy/Jx is held, and Jx is unknown
  planes,  ///< Jx is held, and Jy is unknown
};

struct CriticalTemperature {
  Value tc;
  /// The argument that served as Jx, as Jy and as Jz, once ordered so that |Jy| <= |Jx| <= |Jz|.
  std::array<std::string, 3> axes;
  Basis basis;
};

/// Signs and order do not matter. The middle coupling is zero or at least 1e-100 of the strongest.
CriticalTemperature critical_temperature(const Number& jx, const Number& jy, const Number& jz,
                                         const Options& options = {});

struct InterchainCoupling {
  Value jx, jy;
  Basis basis;
  std::string geometry{};               ///< what was coupled: "chains" or "planes"
  Geometry coupled = Geometry::chains;  ///< the same, for a program
  /// Set if Tc is within two standard errors of that of uncoupled planes. Jy is then below this,
  /// with 95% probability. With the caveat "unbounded", it is only the end of the range of Jy.
  std::optional<double> jy_upper_limit{};
  /// For an approximate method: the Jx of chains or the Jy of planes by `bulk`, if that has one.
  std::optional<Value> bulk_coupling{};
};

/// Stands for a ratio that is not known. It is taken as 1, and `Basis::assumed` says so.
inline constexpr const char* assumed_ratio = "assumed";

// These two do not describe a magnet whose chains are packed in triangles, or are frustrated.

/// For chains along z: the magnitudes of Jx and of Jy = ratio Jx, neither above |Jz|, that give
/// `tc`.
InterchainCoupling interchain_coupling(const Number& tc, const Number& jz,
                                       const Number& ratio = assumed_ratio,
                                       const Options& options = {});

/// For planes with couplings `jx` and `jz`: the magnitude of Jy, above neither, that gives `tc`.
InterchainCoupling interplane_coupling(const Number& tc, const Number& jx, const Number& jz,
                                       const Options& options = {});

struct Comparison {
  std::vector<CriticalTemperature> results;  ///< `bulk` comes first
  std::vector<std::string> refusals;         ///< why the other methods do not apply
};

/// Every method but `monte_carlo`.
Comparison compare(const Number& jx, const Number& jy, const Number& jz,
                   const Options& options = {});

/// From size 4 up, a value of which no digit is held is NaN, with no decimal and a warning.
struct Bar {
  Value log_lambda1, log_lambda2;
  Value kappa;        ///< ln(lambda_1 / lambda_2)
  Value free_energy;  ///< per spin, over kT: -ln(lambda_1) / L^2
  Basis basis;
};

/// An L x L bar, infinite along z and periodic across, at K = J/kT. Sizes run from 2 to 6.
/// Size 6 takes minutes, and is refused unless enough memory is free; see docs/long-runs.md.
Bar bar(int size, const Number& kx, const Number& ky, const Number& kz,
        std::optional<int> digits = {});

/// The same, with the `digits`, `progress` and `checkpoint` of `options`.
Bar solve_bar(int size, const Number& kx, const Number& ky, const Number& kz,
              const Options& options);

/// Throws InvalidInput if the options are wrong whatever the couplings.
void check(const Options& options);

/// The names that the command line uses, such as "monte-carlo", "meV" and "2JSS". Units are also
/// known in any letter case, and by their other usual spellings.
std::string_view name_of(Method method);
Method method_named(std::string_view name);
Unit unit_named(std::string_view name);
Convention convention_named(std::string_view name);

std::string_view version();

}  // namespace isingtc

#pragma GCC visibility pop
