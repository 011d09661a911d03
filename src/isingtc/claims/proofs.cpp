// The entries of Table 1 that are proven, and not only measured, to lie above the true Tc.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/claims/remembered.hpp"
#include "isingtc/claims/tasks.hpp"
#include "isingtc/paper/certify.hpp"
#include "isingtc/paper/walks.hpp"

namespace isingtc::claims {
namespace {

/// An entry's trail and the count ask for the same proof. Cutting T makes them ask alike, and what
/// is proven for a lower T holds for a higher one.
paper::WalkBound remembered_walks(const Couplings<Rational>& j, const Rational& t) {
  const std::array key{j.x, j.y, numeric::cut(t, 6).low};
  return remembered(key, [&] { return paper::walk_bound(j, key.back()); });
}

/// Rounded up, like every bound.
double shown_growth(const paper::WalkBound& walks) {
  constexpr double five_decimals = 1e5;
  return std::ceil(walks.growth * five_decimals) / five_decimals;
}

/// A T with three decimals, close to the least at which the walks prove the isotropic lattice to be
/// disordered.
std::string isotropic_bound() {
  const auto walks_at = [](const Rational& t) { return paper::walk_bound({1, 1, 1}, t, {{17}}); };
  // The growth rate is about inversely proportional to T. The search starts from the mean field.
  double t = paper::mean_field_temperature<double>({1, 1, 1});
  for (const double limit : {10, 10, 10, 17, 17})
    t *= paper::walk_bound({1, 1, 1}, t, {{limit}}).growth;
  Rational bound(static_cast<int>(std::ceil(1000 * t)), 1000);
  while (!walks_at(bound).proves_disorder()) bound += Rational(1, 1000);
  return numeric::cut(bound, 4).text;
}

Entry upper_bound_proven(const Evidence& evidence) {
  std::vector<std::string> planes;
  std::vector<std::string> lattices;
  std::map<std::string, std::string> facts;
  std::size_t all = 0;
  std::size_t most_pasts = 0;
  int below_onsager = 0;
  for (const auto& [jx, ratio] : audit::published_estimates(evidence.printed.table1)) {
    const auto j = audit::couplings_from(jx, ratio);
    const double estimate = evidence.estimate(audit::as_doubles(j)) * (1 - paper::checked_accuracy);
    const std::string id = fmt::format("table1:{}:{}", jx, ratio);
    ++all;
    if (j.y != 0) {
      const paper::WalkBound walks = remembered_walks(j, estimate);
      facts["growth:" + id] = fmt::format("{:.5f}", shown_growth(walks));
      if (!walks.proves_disorder()) continue;
      lattices.push_back(id);
      most_pasts = std::max(most_pasts, walks.pasts);
    } else if (paper::is_above_onsager(j, estimate)) {
      planes.push_back(id);
    } else {
      ++below_onsager;
    }
  }
  const std::size_t proven = planes.size() + lattices.size();
  const std::size_t three_dimensional = all - planes.size() - below_onsager;
  facts.insert({{"planes", std::to_string(planes.size())},
                {"lattices", std::to_string(lattices.size())},
                {"three-dimensional", std::to_string(three_dimensional)},
                {"pasts", std::to_string(most_pasts)},
                {"isotropic", remembered(0, isotropic_bound)}});
  const auto listed = [](const auto& ids) {
    return fmt::format("{}: {}", ids.size(), fmt::join(ids, ", "));
  };
  Entry entry{.published = std::to_string(all),
              .computed = std::to_string(proven),
              .verdict = proven == all ? Verdict::confirmed : Verdict::undecided,
              .basis = Basis::bounded,
              .equations = {"1", "14"},
              .claim = "every estimate of Table 1 lies above the true Tc",
              .meaning = "the estimates in Table 1, and those of them for which this is proven",
              .trail = {{"by Onsager", listed(planes)},
                        {"by walks", listed(lattices)},
                        {"isotropic", "kTc/J < " + facts["isotropic"] + ", by walks"}},
              .assumed = "that our own DoubleInterval and the compiler are correct",
              .finding = fmt::format("proven for {} planes and for {} of the {} three-dimensional "
                                     "estimates, and measured for the rest",
                                     planes.size(), lattices.size(), three_dimensional),
              .facts = facts};
  if (below_onsager > 0) {
    entry.verdict = Verdict::refuted;
    entry.finding = fmt::format("{} planes are not above Onsager's exact Tc", below_onsager);
  }
  return entry;
}

}  // namespace

std::string upper_bound_text(const Couplings<Rational>& j, const Rational& tc) try {
  if (j.y == 0) {
    return paper::is_above_onsager(j, tc) ? "proven, by Onsager's exact Tc"
                                          : "no: it is not above Onsager's exact Tc";
  }
  const paper::WalkBound walks = remembered_walks(j, tc);
  const double growth = shown_growth(walks);
  if (walks.proves_disorder()) {
    return fmt::format(
        "proven, by walks: with {} pasts their growth rate is at most {:.5f}, a margin of {:.5f}",
        walks.pasts, growth, 1 - growth);
  }
  return fmt::format(
      "measured, not proven: with {} pasts the walks' growth rate is bounded only by {:.5f}, and a "
      "proof needs less than 1",
      walks.pasts, growth);
} catch (const ComputationFailed& failure) {
  return std::string("not proven: ") + failure.what();
}

Tasks proof_tasks(const Evidence& evidence) {
  return {{"claim:upper-bound-proven", Kind::proof, [&] { return upper_bound_proven(evidence); }}};
}

}  // namespace isingtc::claims
