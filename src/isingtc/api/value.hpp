#pragma once

#include "isingtc/api/intervals.hpp"
#include "isingtc/isingtc.hpp"
#include "isingtc/numeric/decimal.hpp"

namespace isingtc::api {

inline constexpr int default_digits = 15;

/// How far a result's digits can be trusted. `Basis::status` holds the name.
enum class Status { proven, estimated, reconstructed };
std::string_view name_of(Status status);

Value exact_value(const numeric::Rational& value, std::optional<int> digits);

/// At least the default. A proof of fewer digits would have to hold far from the root, where an
/// equation may turn round or lose its precision.
int digits_to_prove(std::optional<int> digits);
Value proven_value(const numeric::ProvenRoot& root, std::optional<int> digits);

/// A floating-point result, before it is scaled to the user's units.
struct Approximation {
  double value;
  double bound;                         ///< on its error
  std::optional<double> uncertainty{};  ///< one standard error, if it is statistical

  /// The bound is three standard errors.
  static Approximation statistical(double value, double uncertainty);
};

/// Keeps only the digits that the bound supports, and warns in `basis` if more were asked for. A
/// statistical result is rounded to its error instead.
Value estimated_value(const Approximation& estimate, const numeric::Rational& scale,
                      std::optional<int> digits, Basis& basis);

/// The same for a statistical result that is already in the user's units.
Value statistical_value(double value, double uncertainty);

/// Gives errors of zero to an exact result of a method whose other results have errors.
void mark_exact(Value& value);

/// Withdraws what `basis` says of the digits of a value that is about to get the inputs' errors.
void begin_estimate(Basis& basis);

/// Adds the inputs' share to the value's own error, and rounds it to the digits that are left. Its
/// interval stops at `end`.
void add_input_errors(Value& value, const Errors& share, double end = no_end);

/// Warns if the error of this value sets other digits than were asked for.
void note_digits(const Value& value, std::optional<int> digits, Basis& basis);

void note_extrapolated(Basis& basis);

/// Neither repeats what is there.
void add_warning(Basis& basis, const std::string& warning);
void add_caveat(Basis& basis, std::string_view caveat);

}  // namespace isingtc::api
