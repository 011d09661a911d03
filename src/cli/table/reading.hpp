#pragma once

#include "cli/table/account.hpp"
#include "cli/table/table_reader.hpp"

namespace isingtc::cli {

/// Tells the user how a table is read. Every column that holds numbers is either used or named
/// here, so nobody has to guess from its heading whether it matters.
class Reading {
 public:
  /// `energy` is the unit of the couplings.
  Reading(const Layout& layout, std::string energy);

  /// Notes the unused columns in which this row is the first to have a number.
  void survey(const Row& row);

  /// The line that shows `first_row` as it was read, and names the columns noted so far. Empty if
  /// the headings are the plain names and there are no such columns.
  std::string take_summary(const std::optional<Row>& first_row);

  /// A line that names the columns noted since the last one; empty if there are none.
  std::string take_addition();

 private:
  [[nodiscard]] std::string values_in(const std::optional<Row>& row) const;
  [[nodiscard]] std::string sources() const;
  [[nodiscard]] std::string list_of(const std::vector<std::size_t>& columns) const;
  [[nodiscard]] std::string_view telling_heading(std::size_t column) const;
  std::string take_unused();

  const Layout& layout_;
  std::string energy_;
  std::vector<std::size_t> without_numbers_;  ///< the unused columns that have shown none yet
  std::vector<std::size_t> to_name_;
};

}  // namespace isingtc::cli
