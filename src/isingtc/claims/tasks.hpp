#pragma once

#include "isingtc/audit/printed.hpp"

namespace isingtc::claims {

using audit::Basis, audit::Entry, audit::Kind, audit::Step, audit::Tasks, audit::Verdict;
using numeric::Rational;

// The tasks refer to `printed`, which must outlive them.
Tasks structure_tasks(const paper::Published& printed);
Tasks comparison_tasks(const paper::Published& printed);
Tasks conclusion_tasks(const paper::Published& printed);
Tasks quoted_tasks(const paper::Published& printed);

}  // namespace isingtc::claims
