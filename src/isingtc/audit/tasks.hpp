#pragma once

#include "isingtc/audit/entry.hpp"
#include "isingtc/paper/published.hpp"
#include "isingtc/paper/solve.hpp"

namespace isingtc::audit {

// The tasks refer to `printed`, which must outlive them.
std::vector<Task> table_tasks(const paper::Published& printed);
std::vector<Task> text_tasks(const paper::Published& printed);
std::vector<Task> appendix_tasks(const paper::Published& printed);
std::vector<Task> identity_tasks(const paper::Published& printed);
std::vector<Task> structure_tasks(const paper::Published& printed);
std::vector<Task> comparison_tasks(const paper::Published& printed);
std::vector<Task> conclusion_tasks(const paper::Published& printed);
std::vector<Task> quoted_tasks(const paper::Published& printed);

/// The equation behind a row of Table 2, named as it is printed.
paper::Equation equation_of_row(const std::string& method);

/// The row of a printed table that starts with `name`.
const std::vector<std::string>& row_named(const paper::Table& table, std::string_view name);

}  // namespace isingtc::audit
