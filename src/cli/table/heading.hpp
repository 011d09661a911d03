#pragma once

#include <string>
#include <string_view>

namespace isingtc::cli {

/// One column's heading, taken apart. "J_x/kB (K)" has the name "jx" and the unit "K", and
/// "u(Jx) [meV]" has the name "ujx".
struct Heading {
  explicit Heading(std::string_view cell);

  /// Whether this heads the standard errors of `other`, as jx_err and dJx do for Jx.
  [[nodiscard]] bool is_error_of(const Heading& other) const;

  /// Whether it speaks of errors at all, of whatever column.
  [[nodiscard]] bool mentions_error() const;

  bool operator==(const Heading&) const = default;

  std::string name;  ///< in lower case, without spaces, underscores or TeX's marks
  std::string unit;  ///< as `name_of` spells it, if it is one of ours; empty if there is none
};

/// The unit that `text` is, in brackets or not, or nothing. One of ours is spelled as by `name_of`.
std::string unit_in(std::string_view text);

}  // namespace isingtc::cli
