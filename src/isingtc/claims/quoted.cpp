// The critical points that the paper takes from others, each against the accuracy claimed for it.

#include <cmath>

#include <fmt/format.h>

#include "isingtc/claims/margin.hpp"
#include "isingtc/claims/paper_error.hpp"
#include "isingtc/claims/tasks.hpp"

namespace isingtc::claims {
namespace {

using numeric::parse_decimal, numeric::power_of_ten, numeric::to_double;

/// An accuracy that the paper states, in the unit of the value.
struct Accuracy {
  std::string words;
  double allowed;
};

/// One unit in the last of `count` figures. A stated accuracy is itself a rounded number of one
/// figure, so 1 stands for anything below 1.5.
Accuracy figures(const std::string& words, const Rational& value, int count) {
  return {words, 1.5 * to_double(power_of_ten(numeric::decimal_exponent(value) + 1 - count))};
}

/// Between the isotropic point and Jx/Jz = 0.01 the paper says only that the series get worse.
std::optional<Accuracy> series_accuracy(const Rational& value, const Rational& jx) {
  if (jx == 1) return Accuracy{"0.02%", 0.025 / 100 * to_double(value)};
  if (jx > Rational(1, 100)) return std::nullopt;
  return figures("one or two figures, taken as two", value, 2);
}

Entry quoted_tc(const Evidence& evidence, const std::string& printed, const Couplings<Rational>& j,
                const std::optional<Accuracy>& accuracy) {
  const double value = to_double(parse_decimal(printed));
  const Estimate truth = evidence.truth(audit::as_doubles(j));
  const std::string deviation = with_error(percent_above(value, truth)) + "%";
  Entry entry{.published = printed,
              .computed = rounded_to_error(truth),
              .verdict = Verdict::unjudged,
              .basis = Basis::estimated,
              .claim = "this is the true Tc, to the accuracy claimed for it",
              .meaning = "the quoted kTc/Jz, and ours",
              .trail = {audit::couplings_step(j),
                        {"accuracy claimed", accuracy ? accuracy->words : "none"},
                        {"true Tc", with_error(truth)},
                        {"quoted minus true", deviation}},
              .finding = fmt::format("it is off by {}, and no accuracy is claimed", deviation)};
  if (!accuracy) return entry;
  const bool possible =
      std::abs(value - truth.value) <= accuracy->allowed + decisive * truth.uncertainty;
  entry.verdict = possible ? Verdict::consistent : Verdict::refuted;
  entry.finding = fmt::format("it is off by {}, where the claim allows {:.2g}%", deviation,
                              100 * accuracy->allowed / value);
  return entry;
}

Entry table1_quote(const Evidence& evidence, const std::vector<std::string>& row) {
  const std::string printed = audit::without_footnote(row.back());
  const auto j = audit::couplings_from(row.front(), "1");
  const Rational value = parse_decimal(printed);
  return quoted_tc(evidence, printed, j,
                   audit::is_from_clusters(row.back()) ? figures("about three figures", value, 3)
                                                       : series_accuracy(value, j.x));
}

Entry table2_quote(const Evidence& evidence, const std::string& printed, int column) {
  const Accuracy last_digit{"exact to its last digit", 1.5 * to_double(audit::last_place(printed))};
  return quoted_tc(evidence, printed, audit::table2_couplings(column), last_digit);
}

Entry quoted_coupling(const Evidence& evidence, const std::vector<std::string>& row) {
  const auto j = audit::couplings_from(row.at(4), "1");
  const Estimate tc = evidence.truth(audit::as_doubles(j));
  const Estimate ours{1 / tc.value, tc.uncertainty / (tc.value * tc.value)};
  const Estimate theirs{to_double(parse_decimal(row.at(2))), to_double(parse_decimal(row.at(3)))};
  const Estimate apart = minus(theirs, ours);
  const double errors = std::abs(apart.value) / apart.uncertainty;
  return {.published = row.at(2),
          .computed = rounded_to_error(ours),
          .verdict = errors <= decisive ? Verdict::consistent : Verdict::refuted,
          .basis = Basis::estimated,
          .claim = "this is the true Kc = J/kTc, within its error",
          .meaning = "the quoted Kc, and ours",
          .trail = {audit::couplings_step(j),
                    {"accuracy claimed", "±" + row.at(3)},
                    {"true Kc", with_error(ours)},
                    {"quoted minus true", with_error(percent_above(theirs.value, ours)) + "%"}},
          .finding = fmt::format("it lies {:.1f} joint standard errors from ours, whose own error "
                                 "is {:.1f} times the quoted one",
                                 errors, ours.uncertainty / theirs.uncertainty)};
}

}  // namespace

Tasks quoted_tasks(const Evidence& evidence) {
  const paper::Published& printed = evidence.printed;
  Tasks tasks;
  for (auto row = printed.table1.begin() + 1; row != printed.table1.end(); ++row) {
    if (!audit::is_published(row->back())) continue;
    tasks.push_back({"claim:literature:" + row->front(), Kind::quoted_value,
                     [&evidence, row] { return table1_quote(evidence, *row); }});
  }
  for (const int column : {2, 4}) {
    tasks.push_back({fmt::format("claim:exact:{}", column), Kind::quoted_value, [&, column] {
                       return table2_quote(
                           evidence,
                           audit::row_named(printed.table2, audit::exact_label).at(column), column);
                     }});
  }
  for (const auto& row : printed.quoted_in_text) {
    if (row.at(1) != "Kc") continue;
    tasks.push_back({"claim:kc:" + row.front(), Kind::quoted_value,
                     [&] { return quoted_coupling(evidence, row); }});
  }
  return tasks;
}

}  // namespace isingtc::claims
