// The entries of Table 1 that are proven, and not only measured, to lie above the true Tc.

#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/claims/remembered.hpp"
#include "isingtc/claims/tasks.hpp"
#include "isingtc/paper/certify.hpp"
#include "isingtc/paper/walks.hpp"

namespace isingtc::claims {
namespace {

using paper::Proof;

/// An entry's trail and the count ask for the same proof. Cutting T makes them ask alike, and what
/// is proven for a lower T holds for a higher one.
Proof remembered_proof(const Couplings<Rational>& j, const Rational& t) {
  const std::array key{j.x, j.y, numeric::cut(t, 6).low};
  return remembered(key, [&] { return paper::prove_above_tc(j, key.back()); });
}

Entry upper_bound_proven(const Evidence& evidence) {
  const paper::Table& table = evidence.printed.table1;
  std::map<Proof, std::vector<std::string>> entries;
  int all = 0;
  int below_onsager = 0;
  for (auto row = table.begin() + 1; row != table.end(); ++row) {
    for (const char* ratio : paper::table1_ratios) {
      const auto j = audit::couplings_from(row->front(), ratio);
      const double estimate = evidence.estimate(audit::as_doubles(j));
      const Proof proof = remembered_proof(j, estimate * (1 - paper::checked_accuracy));
      entries[proof].push_back(fmt::format("table1:{}:{}", row->front(), ratio));
      ++all;
      below_onsager += j.y == 0 && proof == Proof::none ? 1 : 0;
    }
  }
  const std::size_t planes = entries[Proof::onsager].size();
  const std::size_t by_walks = entries[Proof::walks].size();
  const std::size_t open = entries[Proof::none].size();
  Entry entry{
      .published = std::to_string(all),
      .computed = std::to_string(planes + by_walks),
      .verdict = open == 0 ? Verdict::confirmed : Verdict::undecided,
      .basis = Basis::bounded,
      .equations = {"1", "14"},
      .claim = "every estimate of Table 1 lies above the true Tc",
      .meaning = "the estimates in Table 1, and those of them for which this is proven",
      .trail = {{"by Onsager", fmt::format("{} planes", planes)},
                {"by walks", fmt::format("{}", fmt::join(entries[Proof::walks], ", "))}},
      .assumed = "that our own DoubleInterval and the compiler are correct",
      .finding = fmt::format("it is proven for {} of {}, and for the other {} it is only measured",
                             planes + by_walks, all, open),
      .facts = {{"planes", std::to_string(planes)}, {"walks", std::to_string(by_walks)}}};
  if (below_onsager > 0) {
    entry.verdict = Verdict::refuted;
    entry.finding = fmt::format("{} planes are not above Onsager's exact Tc", below_onsager);
  }
  return entry;
}

}  // namespace

std::string upper_bound_text(const Couplings<Rational>& j, const Rational& tc) {
  const Proof proof = remembered_proof(j, tc);
  if (proof == Proof::none) return "measured, not proven: the true Tc is from Monte Carlo";
  return proof == Proof::onsager ? "proven, by Onsager's exact Tc"
                                 : "proven, by self-avoiding walks";
}

Tasks proof_tasks(const Evidence& evidence) {
  return {{"claim:upper-bound-proven", Kind::proof, [&] { return upper_bound_proven(evidence); }}};
}

}  // namespace isingtc::claims
