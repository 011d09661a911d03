#pragma once

#include <set>

#include "cli/table/cells.hpp"

namespace isingtc::cli {

/// All that a file says of one column, in its heading, its row of units and its declarations.
/// "J_x/kB (K) calc" has the name "jxcalc" and the unit "K", and "calc" is left over.
class Column {
 public:
  /// What the name says of errors: nothing, standard ones as "err" does, or another kind.
  enum class Errors { none, standard, other };

  explicit Column(std::string_view cell);

  /// Adds what a row of units or a declaration says, and what the output is to show of it.
  void add_unit(std::string_view text, std::string_view shown);

  /// Whether this heads the standard errors of a column of that name, as jx_err and dJx do for jx.
  [[nodiscard]] bool is_error_of(std::string_view other) const;

  /// Whether `other` is in its name. A single letter has to be a word there.
  [[nodiscard]] bool mentions(const std::string& other) const;
  [[nodiscard]] bool is_akin_to(const Column& other) const;

  std::string heading;    ///< as written
  std::string name;       ///< all but the unit, in lower case and without spaces or TeX's marks
  std::string symbol;     ///< the start of the name, if that is as short as Jab
  std::string left_over;  ///< the rest of the name, as written
  std::string unit;       ///< as `name_of` spells it if it is one of ours, and else as written
  std::string added;      ///< the units from outside the heading, as the output shows them
  std::string conflict;   ///< why the column cannot be used, if so
  Errors errors = Errors::none;
  bool is_bare = false;  ///< the heading is only a name

 private:
  void take_brackets();
  void take_words();
  void state(std::string_view text, std::string doubt = "");
  void take_name();

  std::string words_;  ///< what is not known to be a unit
  std::string doubt_;  ///< the text that `unit` comes from, if it may be no unit at all
};

/// Throws InvalidInput if there are too many.
std::vector<Column> columns_of(const Cells& headings);

/// Adds to `columns` the units that ECSV declares above them, and gives back the other text there.
/// Throws InvalidInput for a unit that cannot be matched to its column. See declarations.cpp.
Cells add_declared_units(const Cells& above, std::vector<Column>& columns);

/// The unit that `text` is, in brackets or not, or nothing. One of ours is spelled as by `name_of`.
std::string unit_in(std::string_view text);

/// Adds the units that a title or comment speaks of.
void add_units_in_prose(std::string_view text, std::set<std::string>& units);

}  // namespace isingtc::cli
