#pragma once

#include "cli/table/heading.hpp"
#include "cli/table/roles.hpp"

namespace isingtc::cli {

/// Where the numbers of one role stand. Columns count from 0.
struct Source {
  Role role;
  std::size_t role_index;
  std::size_t value;
  std::optional<std::size_t> error{};
};

/// The headings of a table, and which columns serve for which role.
class Columns {
 public:
  Columns(const Cells& cells, const Roles& roles);

  [[nodiscard]] std::size_t width() const { return headings.size(); }
  [[nodiscard]] bool is_used(std::size_t column) const;

  /// Of the required numbers, how many a row seems to have.
  [[nodiscard]] std::size_t count_numbers(const Cells& row) const;
  [[nodiscard]] bool has_numbers(const Cells& row) const;

  /// Whether a row has the table's width, and its required numbers.
  [[nodiscard]] bool fits(const Cells& row) const;

  /// Whether a line has no numbers, and a unit or a factor under some column in use.
  [[nodiscard]] bool is_row_of_units(const Cells& row) const;

  /// As in "column 2 (jy)".
  [[nodiscard]] std::string place_of(std::size_t column) const;

  /// The flag that chooses these columns, as in "--columns 2,3,4".
  [[nodiscard]] std::string flag() const;

  std::vector<Heading> headings;
  std::vector<Source> sources;
  std::vector<std::size_t> used;  ///< the columns of all the values and errors
  Cells missing;                  ///< the required or chosen columns that it lacks
  std::string rivals;             ///< names two columns that would serve for one role, if any

 private:
  void find_values(const Roles& roles);
  void find_errors();
  void find_bare_errors();
  template <class Test>
  std::optional<std::size_t> find(const Test& test);
  std::optional<std::size_t> find_chosen(const std::string& choice);
  std::optional<std::size_t> find_named(const std::string& name);
};

}  // namespace isingtc::cli
