#pragma once

#include <string>
#include <vector>

namespace isingtc::output {

/// One line of CSV, with its newline. A cell that a spreadsheet would run as a formula gets an
/// apostrophe in front; a plain number such as -0.5 does not.
std::string csv_line(const std::vector<std::string>& cells);

/// Text that is safe to show on a terminal: control characters become spaces.
std::string printable(std::string text);

}  // namespace isingtc::output
