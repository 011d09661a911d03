#pragma once

#include "cli/table/cells.hpp"

namespace isingtc::cli {

/// What a table says of one column. "J_x/kB (K) calc" has the name "jxcalc" and the unit "K".
struct Heading {
  explicit Heading(std::string_view cell);

  /// Adds what a row of units or a declaration says, here and to `text`.
  void add_unit(std::string_view stated);

  /// Whether this heads the standard errors of a column of that name, as jx_err and dJx do for jx.
  [[nodiscard]] bool is_error_of(std::string_view other) const;

  /// Whether it says only "error", or the like, and not of what.
  [[nodiscard]] bool is_bare_error() const;

  std::string text;     ///< as the output shows it
  std::string name;     ///< all but the unit, in lower case and without spaces or TeX's marks
  std::string unit;     ///< as `name_of` spells it if it is one of ours, and else as written
  std::string fault;    ///< why the column cannot be used, if so
  bool is_bare = true;  ///< the heading is only a name
};

}  // namespace isingtc::cli
