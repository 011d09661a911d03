// What a result takes for granted about its arguments, and says so in its basis.

#pragma once

#include "isingtc/api/measured.hpp"

namespace isingtc::api {

void note_exact(std::string_view name, Basis& basis);

/// Reads the arguments, and ties couplings that have the same value and error, unless the options
/// say that they are independent.
Inputs read_and_tie(const Arguments& arguments, const Options& options, Basis& basis);

/// For chains whose Jy was taken to equal Jx: says what Jy = 0 would give.
void note_assumed_ratio(const Arguments& arguments, const Options& options, Basis& basis);

}  // namespace isingtc::api
