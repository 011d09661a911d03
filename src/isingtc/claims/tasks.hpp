#pragma once

#include "isingtc/audit/printed.hpp"
#include "isingtc/claims/evidence.hpp"

namespace isingtc::claims {

using audit::Basis, audit::Entry, audit::Kind, audit::Step, audit::Tasks, audit::Verdict;
using numeric::Rational;

// The tasks refer to `evidence`, which must outlive them.
Tasks structure_tasks(const Evidence& evidence);
Tasks comparison_tasks(const Evidence& evidence);
Tasks conclusion_tasks(const Evidence& evidence);
Tasks proof_tasks(const Evidence& evidence);
Tasks quoted_tasks(const Evidence& evidence);

/// Recomputes a quoted entry of Table 1 that is marked §.
Entry extrapolated(Entry entry, const Couplings<Rational>& j);

/// How it is known that `tc` lies above the true Tc, for the trail of an entry.
std::string upper_bound_text(const Couplings<Rational>& j, const Rational& tc);

}  // namespace isingtc::claims
