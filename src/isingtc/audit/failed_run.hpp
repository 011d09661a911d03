// What the programs behind make reproduce say when they fail. They run in the checkout.

#pragma once

#include "isingtc/audit/strict_reading.hpp"

namespace isingtc::audit {

/// The versions of the compiler and of the libraries, in one line.
std::string provenance();

/// The causes, with their lines in paper.org, and what to send with a report.
std::string failure_text(const std::vector<Entry>& entries);

std::string failure_text(const UnreadableRow& row);

}  // namespace isingtc::audit
