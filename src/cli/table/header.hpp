#pragma once

#include "cli/table/column.hpp"
#include "cli/table/roles.hpp"

namespace isingtc::cli {

/// A role, and the indices of the columns that were found for it.
struct Use : Role {
  std::size_t role;
  std::size_t value;
  std::optional<std::size_t> error{};
};

/// The columns of a table, and which serves for which role.
class Header {
 public:
  Header(std::vector<Column> all, const Roles& roles);

  /// Of the required numbers, how many a row seems to have.
  [[nodiscard]] std::size_t count_numbers(const Cells& row) const;
  [[nodiscard]] bool has_required_numbers(const Cells& row) const;

  /// Whether the column serves as a value, an error or a mask.
  [[nodiscard]] bool is_used(std::size_t column) const;

  /// As in "column 2 (jy)".
  [[nodiscard]] std::string place_of(std::size_t cell) const;

  std::vector<Column> columns;
  std::vector<Use> uses;
  std::vector<std::size_t> read;   ///< the columns of all the values and errors
  std::vector<std::size_t> masks;  ///< those that say, as jx.mask does, which of these are void
  Cells missing;                   ///< the required or chosen columns that it lacks
  Cells unfilled;                  ///< the optional roles that it has no column for
  std::string conflict;            ///< names two columns that would serve for one role, if any

 private:
  void find_values(const Roles& roles);
  void find_errors();
  void find_masks();
  std::optional<std::size_t> find_value(const Role& role);
  std::optional<std::size_t> find_error(const Use& use);
  template <class Test>
  std::optional<std::size_t> find(const Test& test);
  std::optional<std::size_t> find_chosen(const std::string& choice);
  std::optional<std::size_t> find_named(const std::string& name);
};

}  // namespace isingtc::cli
