// What the paper's discussion says about the other methods.

#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/format.h>

#include "isingtc/claims/margin.hpp"
#include "isingtc/claims/paper_error.hpp"
#include "isingtc/claims/tasks.hpp"
#include "isingtc/paper/estimates.hpp"
#include "isingtc/paper/solve.hpp"

namespace isingtc::claims {
namespace {

using paper::Equation;

double root_of(Equation equation, const Couplings<Rational>& j) {
  return numeric::to_double(paper::proven_temperature(equation, j, 17).digits.low);
}

/// kTc by a method of Table 2. Only ILCA is read from the table, give or take its last digit.
Estimate table2_value(const paper::Published& printed, const std::string& method, int column) {
  const auto j = audit::table2_couplings(column);
  if (method == "MFA") return {paper::mean_field_temperature(audit::as_doubles(j)), 0};
  if (method != "ILCA") return {root_of(audit::equation_of_row(method), j), 0};
  const std::string& cell = audit::row_named(printed.table2, method).at(column);
  return {numeric::to_double(numeric::parse_decimal(cell)),
          numeric::to_double(audit::last_place(cell)) / decisive};
}

/// The size of a method's error, in per cent.
Estimate error_of(const paper::Published& printed, const std::string& method, int column) {
  const Estimate tc = table2_value(printed, method, column);
  const Estimate truth =
      bulk::Surface::committed().temperature(audit::as_doubles(audit::table2_couplings(column)));
  const Estimate error = percent_above(tc.value, truth);
  return {std::abs(error.value), std::hypot(error.uncertainty, 100 * tc.uncertainty / truth.value)};
}

/// A method and a column of Table 2.
using Cell = std::pair<std::string, int>;

Margin closer(const paper::Published& printed, const Cell& better, const Cell& worse) {
  return {minus(error_of(printed, worse.first, worse.second),
                error_of(printed, better.first, better.second)),
          fmt::format("column {} of Table 2, against {}{}", better.second, worse.first,
                      better.second == worse.second ? "" : fmt::format(" in {}", worse.second))};
}

Entry judge_closer(const std::string& statement, const Margins& margins) {
  return judge_margins(
      {statement, "how much closer to the true Tc the one is than the other, in per cent of Tc"},
      margins);
}

Entry improves(const paper::Published& printed, const std::string& statement,
               const std::string& better, const std::vector<std::string>& others) {
  Margins margins;
  for (const std::string& other : others) {
    for (int column = 1; column <= 4; ++column) {
      margins.push_back(closer(printed, {better, column}, {other, column}));
    }
  }
  return judge_closer(statement, margins);
}

Entry best_method(const paper::Published& printed) {
  Entry entry = improves(printed, "equation (1) is more exact than every other method of Table 2",
                         "Table 1", {"MFA", "IMFA", "LCA", "ILCA", "ELCA"});
  entry.equations = {"1"};
  entry.trail.push_back(
      {"isotropic lattice",
       fmt::format("ILCA, as quoted, is off by {:.1f}%, equation (1) by {:.1f}%",
                   error_of(printed, "ILCA", 2).value, error_of(printed, "Table 1", 2).value)});
  return entry;
}

Entry imfa_anisotropy(const paper::Published& printed) {
  return judge_closer(
      "IMFA is worst for strongly anisotropic lattices",
      {closer(printed, {"IMFA", 1}, {"IMFA", 3}), closer(printed, {"IMFA", 2}, {"IMFA", 4})});
}

Entry ilca_isotropic(const paper::Published& printed) {
  Margins margins{closer(printed, {"ILCA", 2}, {"ELCA", 2})};
  for (const int column : {1, 3, 4}) {
    margins.push_back(closer(printed, {"ELCA", column}, {"ILCA", column}));
  }
  return judge_closer("ILCA does better than ELCA only for the isotropic cubic lattice", margins);
}

Entry uniform_convergence(const paper::Published& printed) {
  const auto gain = [&](int column) {
    return closer(printed, {"Table 1", column + 2}, {"Table 1", column});
  };
  // One column in which ILCA loses is enough.
  const Margin ilca_loss =
      std::max(closer(printed, {"ILCA", 1}, {"ILCA", 3}), closer(printed, {"ILCA", 2}, {"ILCA", 4}),
               [](const Margin& a, const Margin& b) { return a.size.value < b.size.value; });
  return judge_closer(
      "in Table 2, anisotropy improves equation (1) for both Jy = 0 and Jy = Jx, unlike ILCA",
      {gain(1), gain(2), ilca_loss});
}

Entry real_space(const paper::Published& printed) {
  Margins margins;
  for (const char* name : {"real-space", "real-space-corrected"}) {
    const auto& row = audit::row_named(printed.quoted_in_text, name);
    const auto truth = bulk::Surface::committed().temperature(
        audit::as_doubles(audit::couplings_from(row.at(4), "1")));
    margins.push_back({percent_above(numeric::to_double(numeric::parse_decimal(row.at(2))), truth),
                       "the quoted " + row.at(2)});
  }
  return judge_margins({"both real-space values of da Silva et al. are too high",
                        "quoted minus true Tc, in per cent of Tc"},
                       margins);
}

/// Minus the decimal exponents of eta at which equation (17) is tried.
constexpr std::array decades{3, 6, 12, 25, 50, 99};

/// 2 Jz/kTc by an equation less that by (17), for eta = 10^-decade shared out by Jy/Jx.
double remainder_of(Equation equation, int decade, int ratio = 0) {
  const Rational jx = numeric::power_of_ten(-decade) / (1 + ratio);
  const Couplings<Rational> j{jx, ratio * jx, 1};
  return 2 / root_of(equation, j) - 2 / root_of(Equation::asymptotic, j);
}

Entry de_bruijn() {
  Margins margins;
  for (const int decade : decades) {
    const double logarithm = decade * std::log(10.0);
    const double o_term = std::log(logarithm) / logarithm;
    margins.push_back({{2 - std::abs(remainder_of(Equation::linear_chain, decade)) / o_term, 0},
                       fmt::format("eta = 1e-{}", decade)});
  }
  return judge_margins({"(17) solves (16) as eta goes to 0, up to its O term",
                        "2, less the true remainder in units of the O term",
                        {"16", "17"},
                        ""},
                       margins);
}

/// Needs no Monte Carlo: the true Tc lies between two that are known.
Entry asymptotically_exact() {
  const auto worst_error = [](int decade) {
    const double inverse = 2 / paper::asymptotic_temperature(std::pow(10.0, -decade));
    return 100 / inverse *
           std::max(std::abs(remainder_of(Equation::onsager, decade, 1)),
                    std::abs(remainder_of(Equation::linear_chain, decade)));
  };
  Margins margins;
  for (std::size_t i = 0; i + 1 < decades.size(); ++i) {
    margins.push_back({{worst_error(decades[i]) * 2 / 3 - worst_error(decades[i + 1]), 0},
                       fmt::format("eta = 1e-{}", decades[i])});
  }
  Entry entry = judge_margins(
      {"(17) is asymptotically exact for the lattice: its relative error tends to zero",
       "by how much more than a third the bound on that error falls when eta is about squared, in "
       "per cent of Tc",
       {"14", "16", "17"}},
      margins);
  entry.trail.push_back({"bounds",
                         "the true Tc lies above (14), by Griffiths, and below (16), by "
                         "Fisher as cited; (14) is lowest at Jy = Jx"});
  entry.trail.push_back(
      {"its O term", fmt::format("belongs to (16) alone: for the plane at eta = 1e-{} the "
                                 "remainder is still {:.2f}, on its way to ln 2",
                                 decades.back(), remainder_of(Equation::onsager, decades.back()))});
  return entry;
}

}  // namespace

Tasks comparison_tasks(const paper::Published& printed) {
  const auto improvement = [&](const std::string& better, const std::string& worse) {
    return [=, &printed] {
      return improves(printed, better + " improves on " + worse, better, {worse});
    };
  };
  return {
      {"claim:imfa-improves", Kind::statement, improvement("IMFA", "MFA")},
      {"claim:imfa-anisotropy", Kind::statement, [&] { return imfa_anisotropy(printed); }},
      {"claim:lca-improves", Kind::statement, improvement("LCA", "MFA")},
      {"claim:de-bruijn", Kind::statement, de_bruijn},
      {"claim:asymptotically-exact", Kind::statement, asymptotically_exact},
      {"claim:elca-improves", Kind::statement, improvement("ELCA", "LCA")},
      {"claim:ilca-isotropic", Kind::statement, [&] { return ilca_isotropic(printed); }},
      {"claim:real-space", Kind::statement, [&] { return real_space(printed); }},
      {"claim:best-method", Kind::statement, [&] { return best_method(printed); }},
      {"claim:uniform-convergence", Kind::statement, [&] { return uniform_convergence(printed); }}};
}

}  // namespace isingtc::claims
