#pragma once

#include "isingtc/audit/entry.hpp"
#include "isingtc/numeric/estimate.hpp"

namespace isingtc::claims {

using audit::Basis, audit::Entry, audit::Verdict, numeric::Estimate;

/// Standard errors needed for a verdict.
inline constexpr double decisive = 3;

/// By how much a claim holds in one case. It fails there if the size is negative.
struct Margin {
  Estimate size;
  std::string where;
  bool in_table1 = false;
  bool extrapolated = false;  ///< the true Tc comes from beyond the fitted points
};
using Margins = std::vector<Margin>;

struct Claim {
  std::string statement;
  std::string margin;  ///< what each margin measures
  std::vector<std::string> equations{};
  std::string unit = "%";
};

/// The entry's `published` is 0, and its `computed` the least margin. Extrapolated cases are
/// reported apart: they can put a claim in doubt, but cannot confirm or refute it. If only some of
/// the cases lie in Table 1, those are also judged by themselves.
Entry judge_margins(const Claim& claim, const Margins& margins);

/// Adds `other` to `entry` as its second reading.
Entry with_other_reading(Entry entry, const Entry& other);

const Margin& least(const Margins& margins);

/// The least margin, and where it is.
std::string least_text(const Margins& margins);

/// The two errors are taken as independent, which overstates the error of their difference.
Estimate minus(const Estimate& a, const Estimate& b);

}  // namespace isingtc::claims
