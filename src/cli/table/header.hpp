#pragma once

#include <optional>

#include "cli/table/cells.hpp"
#include "cli/table/heading.hpp"
#include "cli/table/roles.hpp"

namespace isingtc::cli {

struct Column {
  std::size_t role;   ///< its index among the roles
  std::size_t value;  ///< the index of its cell
  std::optional<std::size_t> error{};
};

/// A row of cells, read as the headings of a table: which column serves for which role.
class Header {
 public:
  Header(const Cells& cells, Roles roles);

  [[nodiscard]] const Cells& headings() const { return texts_; }
  [[nodiscard]] const Heading& parsed(std::size_t cell) const { return headings_[cell]; }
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

  [[nodiscard]] bool is_used(std::size_t cell) const;

  /// Throws InvalidInput if two columns would serve for one role.
  void check_for_namesakes() const;

 private:
  template <class Test>
  std::optional<std::size_t> find(const Test& test);
  std::optional<std::size_t> find_chosen(const std::string& choice);
  std::optional<std::size_t> find_named(const std::string& name);

  Cells texts_;
  std::vector<Heading> headings_;
  Roles roles_;
  std::vector<Column> columns_;
  Cells missing_;
  std::string conflict_;
};

}  // namespace isingtc::cli
