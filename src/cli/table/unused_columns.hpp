#pragma once

#include "cli/table/settings.hpp"

namespace isingtc::cli {

/// Watches the columns that are only copied. One that holds numbers is named, or stops the run if
/// it may bear on the answer and the user has not chosen the columns.
class UnusedColumns {
 public:
  UnusedColumns(const Header& header, const Settings& settings, const std::vector<Row>& first_rows);

  /// The columns in which these rows are the first to have numbers. Throws InvalidInput for one
  /// that may bear on the answer.
  std::vector<std::size_t> find_numbers(const std::vector<Row>& rows);

 private:
  void list_possible_errors(const std::vector<Row>& first_rows);
  void ask_about_geometry(std::size_t column) const;
  void ask_about_errors(std::size_t column) const;

  const Columns& columns_;
  bool has_chosen_;
  std::vector<std::size_t> without_numbers_;
  std::map<std::size_t, std::size_t> possible_errors_;  ///< for a column, the index of the role
};

}  // namespace isingtc::cli
