// What the paper says of the limit of uncoupled chains. None of it rests on Monte Carlo: paper.org
// proves bounds, and these entries hold the roots to them down to couplings of 1e-99.

#pragma once

#include "isingtc/audit/entry.hpp"
#include "isingtc/claims/evidence.hpp"

namespace isingtc::claims {

audit::Entry de_bruijn(const Evidence& evidence);
audit::Entry asymptotically_exact(const Evidence& evidence);
audit::Entry vanishing_error(const Evidence& evidence);

}  // namespace isingtc::claims
