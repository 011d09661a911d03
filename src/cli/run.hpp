#pragma once

namespace isingtc::cli {

/// The whole command. It reports every failure itself, and returns the exit status.
int run(int argc, char** argv);

}  // namespace isingtc::cli
