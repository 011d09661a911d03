#pragma once

#include "cli/arguments.hpp"

namespace isingtc::cli {

/// Solves each row of a table, or of standard input if the file is "-". Good rows are written in
/// their order, bad ones are reported, and the exit status is the worst among them.
ExitStatus run_batch(const Arguments& args);

}  // namespace isingtc::cli
