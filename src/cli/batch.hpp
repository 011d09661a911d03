#pragma once

#include "cli/console.hpp"
#include "isingtc/isingtc.hpp"

namespace isingtc::cli {

/// Computes Tc for each row of a table, or of standard input if `path` is "-". Good rows are
/// written in their order, bad ones are reported, and the exit status is the worst among them.
ExitStatus run_batch(const std::string& path, const Options& options, Format format,
                     std::optional<char> decimal_mark);

}  // namespace isingtc::cli
