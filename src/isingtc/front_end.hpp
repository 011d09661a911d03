// What a front end to isingtc needs beyond isingtc.hpp. The command and the Python package are
// built on these two headers.

#pragma once

#include <variant>

#include "isingtc/isingtc.hpp"

#pragma GCC visibility push(default)

namespace isingtc {

inline constexpr std::string_view model_description =
    "simple cubic Ising; x, y and z are lattice directions, not spin components";

/// For wherever a user gives a measured Tc.
inline constexpr std::string_view lattice_caution =
    "not for magnets whose chains are packed in triangles, or are frustrated";

/// What may stand between a number and its error.
constexpr std::array<std::string_view, 3> plus_minus_signs{"+-", "+/-", "\u00b1"};

/// A name that `method_named`, `unit_named` or `convention_named` takes, and a line for help.
struct Choice {
  std::string name;
  std::string summary;
};

enum class Problem { temperature, coupling };

std::vector<Choice> method_choices(Problem problem);
std::vector<Choice> unit_choices();
std::vector<Choice> convention_choices();

std::string_view name_of(Unit unit);
std::optional<Unit> find_unit(std::string_view name);

/// What these options give, before any couplings are known. Throws InvalidInput if the method
/// cannot solve this problem.
Basis basis_of(const Options& options, Problem problem = Problem::temperature);

/// Whether its Tc differs from the true one by more than its errors say.
bool is_approximate(Method method);

/// Whether results carry a standard error of the method's own.
bool is_statistical(Method method);

/// What to say before starting on a bar so large that it may not fit; nothing for other sizes.
std::optional<std::string> memory_notice(int size);

/// These throw InvalidInput, quoting `name`, for a malformed number. An exact one has no error.
bool has_error(const Number& number, std::string_view name);
std::array<double, 2> value_and_error(const Number& number, std::string_view name);
double exact_number(const Number& number, std::string_view name);

/// What `Basis::assumed` says of two or three couplings that were taken as one measurement.
std::string one_measurement_note(const std::vector<std::string>& names);

/// The coupling that was sought: Jx for chains, and Jy for planes.
const Value& unknown_in(const InterchainCoupling& result);

/// One part of a result, under its JSON key.
struct Field {
  std::string_view key;
  std::variant<std::monostate, double, std::string, std::vector<std::string>> content;
};

using Fields = std::vector<Field>;

Fields fields_of(const CriticalTemperature& result);
Fields fields_of(const InterchainCoupling& result);
Fields fields_of(const Bar& bar);
std::vector<Fields> fields_of(const Comparison& comparison);

/// How far `result` lies above the first of the comparison, in per cent; none if that is zero.
std::optional<double> percent_above_bulk(const CriticalTemperature& result,
                                         const Comparison& comparison);

/// What is found by `critical_temperature`, `interchain_coupling` and `interplane_coupling`.
enum class Unknown { tc, between_chains, between_planes };

struct QuickAnswer {
  std::array<double, 2> values{};         ///< Tc; or Jx and Jy
  std::array<double, 2> uncertainties{};  ///< also the errors below and above
  std::array<std::uint8_t, 3> axes{};     ///< for Tc, the arguments that served as Jx, Jy and Jz
  bool is_exact_plane = false;
  bool is_extrapolated = false;
};

/// The numbers of those three functions, without their decimals and texts, in under a microsecond.
class QuickSolver {
 public:
  QuickSolver(Unknown unknown, const Options& options);

  /// Whether these options are served at all: only `bulk` is, and without `digits`.
  static bool serves(const Options& options);

  /// The arguments are in the order of the full function. That must be asked if there is no answer
  /// here, which is so for whatever is invalid or lies at the edge of a range.
  [[nodiscard]] std::optional<QuickAnswer> solve(const std::array<double, 3>& arguments) const;

 private:
  Unknown unknown_;
  double kelvin_ = 0;  ///< the paper's J for a coupling of 1; zero if the options are not served
};

/// The most cases that `for_each_case` computes between two calls of `finish`.
inline constexpr std::size_t largest_chunk = 4096;

/// Calls `task(i)` for every i below `count`, where each task is a computation with `options`. They
/// run on all cores, or one by one if the method itself uses them all. After each chunk of about
/// 0.2 s, the calling thread runs `finish(first, last)`. An exception from either ends the loop.
void for_each_case(std::size_t count, const Options& options,
                   const std::function<void(std::size_t)>& task,
                   const std::function<void(std::size_t, std::size_t)>& finish);

}  // namespace isingtc

#pragma GCC visibility pop
