#include "isingtc/claims/margin.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

namespace isingtc::claims {
namespace {

struct Tally {
  Verdict verdict;
  std::string text;
};

/// How many margins lie decisively on the side of zero that `sign` names.
std::ptrdiff_t count_beyond(const Margins& margins, int sign) {
  return std::ranges::count_if(margins, [&](const Margin& margin) {
    return sign * margin.size.value > decisive * margin.size.uncertainty;
  });
}

Tally tally(const Margins& margins, const std::string& unit) {
  const auto all = std::ssize(margins);
  const auto holding = count_beyond(margins, 1);
  const auto failing = count_beyond(margins, -1);
  if (holding == all) {
    return {Verdict::confirmed,
            all == 2 ? "holds in both cases" : fmt::format("holds in all {} cases tried", all)};
  }
  if (failing == 0) {
    return {Verdict::undecided,
            fmt::format("holds in {} of {} cases, and the rest are within three standard errors",
                        holding, all)};
  }
  const Margin& worst = least(margins);
  return {Verdict::refuted,
          fmt::format("fails in {} of {} cases, by up to {}{} at {}", failing, all,
                      numeric::with_error({-worst.size.value, worst.size.uncertainty}), unit,
                      worst.where)};
}

}  // namespace

const Margin& least(const Margins& margins) {
  return *std::min_element(margins.begin(), margins.end(), [](const Margin& a, const Margin& b) {
    return a.size.value < b.size.value;
  });
}

Estimate minus(const Estimate& a, const Estimate& b) {
  return {a.value - b.value, std::hypot(a.uncertainty, b.uncertainty)};
}

std::string least_text(const Margins& margins) {
  return fmt::format("{} at {}", with_error(least(margins).size), least(margins).where);
}

namespace {

Entry judge_measured(const Claim& claim, const Margins& margins) {
  const Tally overall = tally(margins, claim.unit);
  const auto holding = count_beyond(margins, 1);
  const auto failing = count_beyond(margins, -1);
  Entry entry{
      .published = "0",
      .computed = rounded_to_error(least(margins).size),
      .verdict = overall.verdict,
      .basis = Basis::estimated,
      .equations = claim.equations,
      .claim = claim.statement,
      .meaning = "the least margin, which must be above 0: " + claim.margin,
      .trail = {{"margin", claim.margin + "; the claim needs it above 0"},
                {"least margin", least_text(margins)},
                {"cases", fmt::format("{} hold, {} fail, {} within three standard errors", holding,
                                      failing, std::ssize(margins) - holding - failing)}},
      .finding = "it " + overall.text};
  const Estimate thinnest = least(margins).size;
  entry.facts = {{"margin", with_error(thinnest)},
                 {"holding", std::to_string(holding)},
                 {"cases", std::to_string(margins.size())}};
  if (thinnest.value < 0) {
    entry.facts["failure"] = fmt::format("{}", -thinnest.value);
  }
  Margins inside;
  Margins outside;
  for (const Margin& margin : margins) (margin.in_table1 ? inside : outside).push_back(margin);
  if (inside.empty() || outside.empty()) return entry;
  const Tally within = tally(inside, claim.unit);
  entry.trail.push_back({"least within Table 1", least_text(inside)});
  entry.trail.push_back({"within Table 1", name_of(within.verdict)});
  entry.facts["table-verdict"] = name_of(within.verdict);
  entry.facts["table-cases"] = std::to_string(inside.size());
  entry.facts["table-failing"] = std::to_string(count_beyond(inside, -1));
  entry.finding = fmt::format("within Table 1 it {}; outside it {}", within.text,
                              tally(outside, claim.unit).text);
  return entry;
}

}  // namespace

Entry judge_margins(const Claim& claim, const Margins& margins) {
  Margins measured;
  Margins extrapolated;
  for (const Margin& margin : margins)
    (margin.extrapolated ? extrapolated : measured).push_back(margin);
  Entry entry = judge_measured(claim, measured);
  if (extrapolated.empty()) return entry;
  const Tally beyond = tally(extrapolated, claim.unit);
  entry.trail.push_back({"least where extrapolated", least_text(extrapolated)});
  entry.finding += "; where the fit is extrapolated it " + beyond.text;
  entry.facts["extrapolated"] = std::to_string(extrapolated.size());
  if (entry.verdict == Verdict::confirmed && beyond.verdict == Verdict::refuted) {
    entry.verdict = Verdict::undecided;
  }
  return entry;
}

Entry with_other_reading(Entry entry, const Entry& other) {
  entry.other_reading = {other.claim, other.verdict, other.finding};
  for (const auto& [name, fact] : other.facts) entry.facts["other-" + name] = fact;
  return entry;
}

}  // namespace isingtc::claims
