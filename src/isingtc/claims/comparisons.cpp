// What the paper's discussion says about the other methods.

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "isingtc/claims/limits.hpp"
#include "isingtc/claims/margin.hpp"
#include "isingtc/claims/paper_error.hpp"
#include "isingtc/claims/tasks.hpp"
#include "isingtc/paper/estimates.hpp"

namespace isingtc::claims {
namespace {

/// kTc by a method of Table 2. Only ILCA is read from the table, give or take its last digit.
Estimate table2_value(const Evidence& evidence, const std::string& method, int column) {
  const auto j = audit::table2_couplings(column);
  if (method == audit::mean_field_label)
    return {paper::mean_field_temperature(audit::as_doubles(j)), 0};
  if (const auto* row = audit::equation_labelled(method)) {
    return {evidence.root(row->equation, audit::as_doubles(j)), 0};
  }
  const std::string& cell = audit::row_named(evidence.printed.table2, method).at(column);
  return {numeric::to_double(numeric::parse_decimal(cell)),
          numeric::to_double(audit::last_place(cell)) / decisive};
}

/// The size of a method's error, in per cent.
Estimate error_of(const Evidence& evidence, const std::string& method, int column) {
  const Estimate tc = table2_value(evidence, method, column);
  const Estimate truth = evidence.truth(audit::as_doubles(audit::table2_couplings(column)));
  const Estimate error = percent_above(tc.value, truth);
  return {std::abs(error.value), std::hypot(error.uncertainty, 100 * tc.uncertainty / truth.value)};
}

/// A method and a column of Table 2.
using Cell = std::pair<std::string, int>;

Margin closer(const Evidence& evidence, const Cell& better, const Cell& worse) {
  return {minus(error_of(evidence, worse.first, worse.second),
                error_of(evidence, better.first, better.second)),
          fmt::format("column {} of Table 2, against {}{}", better.second, worse.first,
                      better.second == worse.second ? "" : fmt::format(" in {}", worse.second))};
}

Entry judge_closer(const std::string& statement, const Margins& margins) {
  return judge_margins(
      {statement, "how much closer to the true Tc the one is than the other, in per cent of Tc"},
      margins);
}

Entry improves(const Evidence& evidence, const std::string& better, const std::string& worse) {
  Margins margins;
  for (int column = 1; column <= 4; ++column)
    margins.push_back(closer(evidence, {better, column}, {worse, column}));
  return judge_closer(better + " improves on " + worse, margins);
}

Entry best_method(const Evidence& evidence) {
  Margins all;
  Margins not_conceded;
  const paper::Table& table = evidence.printed.table2;
  for (auto row = table.begin() + 1; row != table.end(); ++row) {
    const std::string& method = row->front();
    if (method == "Table 1" || method == audit::exact_label) continue;
    for (int column = 1; column <= audit::table2_columns; ++column) {
      if (!audit::is_published(row->at(column))) continue;
      all.push_back(closer(evidence, {"Table 1", column}, {method, column}));
      if (method != "ILCA" || column != 2) not_conceded.push_back(all.back());
    }
  }
  Entry entry = judge_closer("equation (1) is more exact than every other method of Table 2", all);
  entry.equations = {"1"};
  entry.trail.push_back(
      {"isotropic lattice",
       fmt::format("ILCA, as quoted, is off by {:.1f}%, equation (1) by {:.1f}%",
                   error_of(evidence, "ILCA", 2).value, error_of(evidence, "Table 1", 2).value)});
  return with_other_reading(
      entry, judge_closer("the paper has conceded the isotropic lattice to ILCA", not_conceded));
}

Entry imfa_anisotropy(const Evidence& evidence) {
  return judge_closer(
      "IMFA is worst for strongly anisotropic lattices",
      {closer(evidence, {"IMFA", 1}, {"IMFA", 3}), closer(evidence, {"IMFA", 2}, {"IMFA", 4})});
}

Entry ilca_isotropic(const Evidence& evidence) {
  const auto against = [&](const std::string& method) {
    Margins margins{closer(evidence, {"ILCA", 2}, {method, 2})};
    for (const int column : {1, 3, 4})
      margins.push_back(closer(evidence, {method, column}, {"ILCA", column}));
    return margins;
  };
  return with_other_reading(
      judge_closer("ILCA does better than ELCA only for the isotropic cubic lattice",
                   against("ELCA")),
      judge_closer("it does better than equation (1) only there", against("Table 1")));
}

Entry uniform_convergence(const Evidence& evidence) {
  const auto gain = [&](int column) {
    return closer(evidence, {"Table 1", column + 2}, {"Table 1", column});
  };
  // One column in which ILCA loses is enough.
  const Margin ilca_loss = std::max(
      closer(evidence, {"ILCA", 1}, {"ILCA", 3}), closer(evidence, {"ILCA", 2}, {"ILCA", 4}),
      [](const Margin& a, const Margin& b) { return a.size.value < b.size.value; });
  return judge_closer(
      "in Table 2, anisotropy improves equation (1) for both Jy = 0 and Jy = Jx, unlike ILCA",
      {gain(1), gain(2), ilca_loss});
}

Entry real_space(const Evidence& evidence) {
  Margins margins;
  for (const auto& row : evidence.printed.quoted_in_text) {
    if (row.at(1) != "kTc/Jz") continue;
    const auto truth = evidence.truth(audit::as_doubles(audit::couplings_from(row.at(4), "1")));
    margins.push_back({percent_above(numeric::to_double(numeric::parse_decimal(row.at(2))), truth),
                       "the quoted " + row.at(2)});
  }
  if (margins.empty()) throw ComputationFailed("the table quoted-in-text has no kTc/Jz");
  return judge_margins({"both real-space values of da Silva et al. are too high",
                        "quoted minus true Tc, in per cent of Tc"},
                       margins);
}

}  // namespace

Tasks comparison_tasks(const Evidence& evidence) {
  const auto improvement = [&](const std::string& better, const std::string& worse) {
    return [=, &evidence] { return improves(evidence, better, worse); };
  };
  return {{"claim:imfa-improves", Kind::statement, improvement("IMFA", "MFA")},
          {"claim:imfa-anisotropy", Kind::statement, [&] { return imfa_anisotropy(evidence); }},
          {"claim:lca-improves", Kind::statement, improvement("LCA", "MFA")},
          {"claim:de-bruijn", Kind::statement, [&] { return de_bruijn(evidence); }},
          {"claim:asymptotically-exact", Kind::statement,
           [&] { return asymptotically_exact(evidence); }},
          {"claim:elca-improves", Kind::statement, improvement("ELCA", "LCA")},
          {"claim:ilca-isotropic", Kind::statement, [&] { return ilca_isotropic(evidence); }},
          {"claim:real-space", Kind::statement, [&] { return real_space(evidence); }},
          {"claim:best-method", Kind::statement, [&] { return best_method(evidence); }},
          {"claim:uniform-convergence", Kind::statement,
           [&] { return uniform_convergence(evidence); }}};
}

}  // namespace isingtc::claims
