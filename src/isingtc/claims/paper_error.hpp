#pragma once

#include "isingtc/bulk/surface.hpp"

namespace isingtc::claims {

using numeric::Estimate;

/// How far the paper's estimate lies above the true Tc.
struct PaperError {
  Estimate truth;
  Estimate percent;
};

/// For Jz = 1. The truth is the surface's, and the paper's Tc a proven root unless it is given.
PaperError paper_error(const Couplings<double>& j);
PaperError paper_error(const Couplings<double>& j, double paper_tc);

/// 100 (value / truth - 1).
Estimate percent_above(double value, const Estimate& truth);

/// The same for a root of equation (1) that is known to `paper::checked_accuracy`.
Estimate checked_percent_above(double root, const Estimate& truth);

}  // namespace isingtc::claims
