// The entries of Table 1 that are proven, and not only measured, to lie above the true Tc.

#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/claims/tasks.hpp"
#include "isingtc/paper/certify.hpp"

namespace isingtc::claims {
namespace {

Entry upper_bound_proven(const Evidence& evidence) {
  std::map<std::string, std::vector<std::string>> proven_by;
  int all = 0;
  int planes = 0;
  int lattices = 0;
  int below_onsager = 0;
  for (const auto& [jx, ratio] : audit::published_estimates(evidence.printed.table1)) {
    const auto j = audit::couplings_from(jx, ratio);
    const double estimate = evidence.estimate(audit::as_doubles(j));
    ++all;
    if (const auto proof = evidence.proof_above_tc(j, estimate * (1 - paper::checked_accuracy))) {
      proven_by[proof->name].push_back(fmt::format("table1:{}:{}", jx, ratio));
      ++(j.y == 0 ? planes : lattices);
    } else if (j.y == 0) {
      ++below_onsager;
    }
  }
  Entry entry{.published = std::to_string(all),
              .computed = std::to_string(planes + lattices),
              .verdict = planes + lattices == all ? Verdict::confirmed : Verdict::undecided,
              .basis = Basis::bounded,
              .equations = {"1", "14"},
              .claim = "every estimate of Table 1 lies above the true Tc",
              .meaning = "the estimates in Table 1, and those of them for which this is proven",
              .assumed = "that our own DoubleInterval and the compiler are correct",
              .finding = fmt::format("proven for {} planes and for {} of the {} three-dimensional "
                                     "estimates, and measured for the rest",
                                     planes, lattices, all - planes),
              .facts = {{"planes", std::to_string(planes)},
                        {"lattices", std::to_string(lattices)},
                        {"three-dimensional", std::to_string(all - planes - below_onsager)},
                        {"pasts", std::to_string(paper::full_automaton().size())}}};
  for (const auto& [name, ids] : proven_by) {
    entry.trail.push_back({"by " + name, fmt::format("{}: {}", ids.size(), fmt::join(ids, ", "))});
  }
  if (below_onsager > 0) {
    entry.verdict = Verdict::refuted;
    entry.finding = fmt::format("{} planes are not above Onsager's exact Tc", below_onsager);
  }
  return entry;
}

}  // namespace

std::string upper_bound_text(const Evidence& evidence, const Couplings<Rational>& j,
                             const Rational& tc) try {
  const auto proof = evidence.proof_above_tc(j, tc);
  return proof ? "proven, by " + proof->words
               : "measured, not proven: the true Tc is from Monte Carlo";
} catch (const ComputationFailed& failure) {
  return std::string("not proven: ") + failure.what();
}

Tasks proof_tasks(const Evidence& evidence) {
  return {{"claim:upper-bound-proven", Kind::proof, [&] { return upper_bound_proven(evidence); }}};
}

}  // namespace isingtc::claims
