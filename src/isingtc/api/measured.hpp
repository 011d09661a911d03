#pragma once

#include "isingtc/isingtc.hpp"
#include "isingtc/numeric/decimal.hpp"

namespace isingtc::api {

/// An argument and its standard error, both exact. The error is zero if none was given.
struct Measured {
  std::string_view name;
  numeric::Rational value;
  numeric::Rational error;
  std::size_t source = 0;  ///< the index of the argument that it is tied to, or its own
};

/// An argument as the user gave it.
struct Argument {
  const Number& number;
  std::string_view name;
};

/// Every problem here has three.
using Arguments = std::array<Argument, 3>;
using Inputs = std::array<Measured, 3>;

inline bool is_coupling(std::string_view name) {
  return name.starts_with('j');
}

/// Reads "15.27", "15.27(3)", "15.27+-0.03" and their kin, and the name of another coupling. Throws
/// InvalidInput, which names the argument.
Measured read_input(const Arguments& arguments, std::size_t index);

inline Inputs read_inputs(const Arguments& arguments) {
  return {read_input(arguments, 0), read_input(arguments, 1), read_input(arguments, 2)};
}

inline bool has_errors(const Inputs& inputs) {
  return inputs[0].error != 0 || inputs[1].error != 0 || inputs[2].error != 0;
}

/// Nothing unless all three are plain decimals, or are tied to such.
std::optional<std::array<double, 3>> plain_doubles(const Arguments& arguments);

}  // namespace isingtc::api
