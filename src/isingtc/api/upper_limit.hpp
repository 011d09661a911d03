#pragma once

#include "isingtc/api/measured.hpp"

namespace isingtc::api {

/// For the arguments tc, jx and jz: what the true Tc is below, with 95% probability. Nothing unless
/// the measured Tc is within two standard errors of that of uncoupled planes, counting the errors
/// of both.
std::optional<double> highest_tc_near_planes(const Arguments& arguments, const Inputs& inputs,
                                             Options options);

}  // namespace isingtc::api
