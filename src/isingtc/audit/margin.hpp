#pragma once

#include "isingtc/audit/entry.hpp"
#include "isingtc/bulk/surface.hpp"

namespace isingtc::audit {

/// Standard errors needed for a verdict.
inline constexpr double decisive = 3;

/// By how much a claim holds in one case. It fails there if the size is negative.
struct Margin {
  bulk::Estimate size;
  std::string where;
  bool in_table1 = false;
};
using Margins = std::vector<Margin>;

struct Claim {
  std::string statement;
  std::string margin;  ///< what each margin measures
  std::vector<std::string> equations{};
  std::string unit = "%";
};

/// The entry's `published` is 0, and its `computed` the least margin. If only some of the cases lie
/// in Table 1, those are also judged by themselves.
Entry judge_margins(const Claim& claim, const Margins& margins);

/// The least margin, and where it is.
std::string least_text(const Margins& margins);

/// The two errors are taken as independent, which overstates the error of their difference.
bulk::Estimate minus(const bulk::Estimate& a, const bulk::Estimate& b);

}  // namespace isingtc::audit
