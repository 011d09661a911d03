#pragma once

#include "isingtc/isingtc.hpp"

namespace isingtc::cli {

/// The whole command. It reports every failure itself, and returns the exit status. Monte
/// Carlo measurements go to `cluster`, if there is one.
int run(int argc, char** argv, const bulk::Cluster* cluster = nullptr);

}  // namespace isingtc::cli
