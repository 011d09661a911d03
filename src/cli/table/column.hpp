#pragma once

#include "cli/table/cells.hpp"
#include "cli/table/unit_names.hpp"

namespace isingtc::cli {

/// All that a file says of one column, in its heading, its row of units and its declarations.
/// "J_x/kB (K) calc" has the name "jxcalc" and the unit "K", and "calc" is left over.
class Column {
 public:
  explicit Column(std::string_view cell);

  /// Adds what a row of units or a declaration says, and what the output is to show of it.
  void add_unit(std::string_view text, std::string_view shown);

  /// Whether this heads the standard errors of a column of that name, as jx_err and dJx do for jx.
  [[nodiscard]] bool is_error_of(std::string_view other) const;

  std::string heading;    ///< as written
  std::string name;       ///< all but the unit, in lower case and without spaces or TeX's marks
  std::string left_over;  ///< the name as written, less a symbol such as Jab at its start
  std::string unit;       ///< as `name_of` spells it if it is one of ours, and else as written
  std::string added;      ///< the units from outside the heading, as the output shows them
  std::string conflict;   ///< why the column cannot be used, if so
  bool is_bare = false;   ///< the heading is only a name

 private:
  /// A unit that the file gives for the column.
  struct Statement {
    std::string unit{};
    /// The text that it comes from if that may be no unit at all, or "kB" if J/kB implies it.
    std::string doubt{};
  };

  void take_units_in_brackets();
  void take_units_in_words();
  void state(std::string_view text, std::string doubt = "");
  void reconcile(const Statement& other);
  void take_name();

  std::string words_;  ///< what is not known to be a unit
  std::string doubt_;  ///< that of the statement which `unit` comes from
};

/// Throws InvalidInput if there are too many.
std::vector<Column> columns_of(const Cells& headings);

/// Adds to `columns` the units that ECSV declares above them, and gives back the other text there.
/// Throws InvalidInput for a unit that cannot be matched to its column. See declarations.cpp.
Cells add_declared_units(const Cells& above, std::vector<Column>& columns);

}  // namespace isingtc::cli
