#pragma once

#include "isingtc/api/question.hpp"
#include "isingtc/paper/solve.hpp"

namespace isingtc::api {

/// The unknown of `question`, between 0 and `high`, times `scale`. Its digits are proven from the
/// forward problem alone: the proven Tc lies below the one asked for at those digits, and above it
/// at one unit more. This is slower than `paper::proven_coupling`, but takes any geometry, and a Tc
/// however close to the bottom of its range.
numeric::ProvenRoot proven_inverse(paper::Equation equation, const Question& question,
                                   const Rational& high, const Rational& scale, int digits);

}  // namespace isingtc::api
