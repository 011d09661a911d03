#pragma once

#include "cli/table/columns.hpp"

namespace isingtc::cli {

/// The units that a table is read in. Whatever says otherwise throws InvalidInput.
class Units {
 public:
  /// The couplings are in `given`, or else in the unit that they all state. `last_is_for_all` lets
  /// the last heading speak for the others, as in "Jx Jy Jz in meV".
  Units(const Columns& columns, Unit given, bool last_is_for_all);

  /// None if the couplings have no unit, or one that the calculator does not know.
  [[nodiscard]] Unit known() const { return known_; }

  /// Empty if such numbers have none.
  [[nodiscard]] std::string of(Role::Kind kind) const;

  /// Whether such numbers are read rightly if they are in `unit`.
  [[nodiscard]] bool admits(Role::Kind kind, std::string_view unit) const;

  /// Checks the unit of each column in use.
  void check(const Columns& columns) const;

  /// Checks the units that a title or a comment names.
  void check_remark(std::string_view remark, std::size_t line) const;

 private:
  void check_column(const Columns& columns, std::size_t column, Role::Kind kind) const;

  std::string energy_;
  Unit known_ = Unit::none;
  bool is_stated_ = false;  ///< by the headings of all the couplings
  bool has_temperature_;
};

}  // namespace isingtc::cli
