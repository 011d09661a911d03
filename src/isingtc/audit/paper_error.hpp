#pragma once

#include <string>

#include "isingtc/bulk/surface.hpp"

namespace isingtc::audit {

/// How far the paper's estimate lies above the true Tc.
struct PaperError {
  bulk::Estimate truth;
  bulk::Estimate percent;
};

/// For Jz = 1. The truth is the surface's, and the paper's Tc a proven root, unless they are given.
PaperError paper_error(const Couplings<double>& j);
PaperError paper_error(const Couplings<double>& j, const bulk::Estimate& truth);
PaperError paper_error(const Couplings<double>& j, double paper_tc);

/// 100 (value / truth - 1).
bulk::Estimate percent_above(double value, const bulk::Estimate& truth);

/// "4.5115(2)". The error is rounded up to one digit. An exact value gets five digits and no error.
std::string with_error(const bulk::Estimate& estimate);

/// The same, without the error.
std::string rounded_to_error(const bulk::Estimate& estimate);

}  // namespace isingtc::audit
