// Results as JSON, or as CSV with the same keys but for those that nest. The JSON library is slow
// to compile, so only records.cpp sees it.

#pragma once

#include "isingtc/audit/entry.hpp"
#include "isingtc/front_end.hpp"

namespace isingtc::output {

enum class Notation { json, csv };

std::string records_text(const Fields& fields, Notation notation);
std::string records_text(const std::vector<Fields>& rows, Notation notation);
std::string records_text(const std::vector<audit::Entry>& entries, Notation notation);

/// On one line: a result, and the line and the named cells of a table that it came from.
std::string json_row(const Fields& fields, std::size_t line, const std::vector<std::string>& names,
                     const std::vector<std::string>& cells);

}  // namespace isingtc::output
