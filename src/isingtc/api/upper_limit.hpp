#pragma once

#include "isingtc/api/measured.hpp"

namespace isingtc::api {

struct NearUncoupled {
  double plane_tc;    ///< that of uncoupled planes, by the chosen method
  double highest_tc;  ///< the true Tc is below this with 95% probability
};

/// For the arguments tc, jx and jz. Nothing unless the measured Tc is within two standard errors of
/// that of uncoupled planes, counting the errors of both.
std::optional<NearUncoupled> near_uncoupled_planes(const Arguments& arguments, const Inputs& inputs,
                                                   Options options);

}  // namespace isingtc::api
