#pragma once

#include <optional>

#include "cli/table/cells.hpp"
#include "cli/table/heading.hpp"
#include "isingtc/isingtc.hpp"

namespace isingtc::cli {

/// A number that each row gives, and where to look for it.
struct Role {
  enum class Kind { energy, temperature, ratio };

  std::string name;
  Kind kind = Kind::energy;
  bool required = true;
  std::string other_name{};  ///< a heading that serves if none has the name
  std::string chosen{};      ///< the user's heading, or position from 1
  std::string chosen_error{};
  bool sought = true;
};

using Roles = std::vector<Role>;

/// Applies --columns: headings or positions in the order of `roles`, or as in "jx_err=4".
void choose_columns(Roles& roles, std::string_view list);

/// Whether the roles can be found without a header.
bool are_all_positions(const Roles& roles);

struct Column {
  std::size_t role;   ///< its index among the roles
  std::size_t value;  ///< the index of its cell
  std::optional<std::size_t> error{};
};

/// A row of cells, read as the headings of a table.
class Header {
 public:
  Header(const Cells& cells, Roles roles);

  [[nodiscard]] const Cells& headings() const { return texts_; }
  [[nodiscard]] const Roles& roles() const { return roles_; }
  [[nodiscard]] const std::vector<Column>& columns() const { return columns_; }
  /// What it lacks of the columns that are required or chosen. A header lacks none.
  [[nodiscard]] const Cells& missing() const { return missing_; }
  /// The index of the last cell that is read as a number.
  [[nodiscard]] std::size_t last_used() const;

  /// Of the required numbers, how many a row seems to have, and whether that is all.
  [[nodiscard]] std::size_t count_numbers(const Cells& row) const;
  [[nodiscard]] bool has_its_numbers(const Cells& row) const;

  [[nodiscard]] bool names_the_columns_of(const Header& other) const;

  /// The unit of the couplings: `given`, or failing that the one in all their headings. Throws
  /// InvalidInput if a heading disagrees.
  [[nodiscard]] Unit settle_unit(Unit given) const;

  /// Throws InvalidInput if a column in use has a namesake. Warns of columns that look as if they
  /// bore on the result, and do not.
  void check() const;

 private:
  template <class Test>
  std::optional<std::size_t> find(const Test& test);
  std::optional<std::size_t> find_chosen(const std::string& choice);
  std::optional<std::size_t> find_named(const std::string& name);
  [[nodiscard]] bool is_used(std::size_t cell) const;
  void check_unit(std::size_t cell, const std::string& expected, Unit given) const;

  Cells texts_;
  std::vector<Heading> headings_;
  Roles roles_;
  std::vector<Column> columns_;
  Cells missing_;
  std::string conflict_;
};

}  // namespace isingtc::cli
