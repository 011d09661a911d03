// What the paper says about the error of its own estimates, against the true Tc.

#include <algorithm>
#include <optional>

#include <fmt/format.h>

#include "isingtc/claims/limits.hpp"
#include "isingtc/claims/margin.hpp"
#include "isingtc/claims/paper_error.hpp"
#include "isingtc/claims/tasks.hpp"
#include "isingtc/paper/certify.hpp"

namespace isingtc::claims {
namespace {

/// Every pair of a Jx/Jz, falling, and a Jy/Jx, rising.
struct Grid {
  std::vector<double> jx, ratios;
};

/// The ratios are closest along the valley, where the paper's estimate comes nearest to the truth.
Grid wide_grid() {
  return {{1, 0.8, 0.6, 0.4, 0.3, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.0005, 0.0001},
          {0, 0.001, 0.003, 0.006, 0.01, 0.014, 0.018, 0.023, 0.03, 0.05, 0.1, 0.25, 0.5, 0.75, 1}};
}

Grid table1_grid(const Evidence& evidence) {
  const auto number = [](const std::string& text) {
    return numeric::to_double(numeric::parse_decimal(text));
  };
  const paper::Table table = audit::without_readers_rows(evidence.printed.table1);
  Grid grid;
  for (auto row = table.begin() + 1; row != table.end(); ++row)
    grid.jx.push_back(number(row->front()));
  std::sort(grid.jx.rbegin(), grid.jx.rend());
  for (const char* ratio : paper::table1_ratios) grid.ratios.push_back(number(ratio));
  return grid;
}

/// The paper's error at Jx/Jz and Jy/Jx.
using Error = std::function<Estimate(double jx, double ratio)>;

Error in_per_cent(const Evidence& evidence) {
  return [&](double jx, double ratio) {
    const Couplings<double> j{jx, jx * ratio, 1};
    return checked_percent_above(evidence.estimate(j), evidence.truth(j));
  };
}

Error as_difference(const Evidence& evidence) {
  return [&](double jx, double ratio) {
    const Couplings<double> j{jx, jx * ratio, 1};
    const double estimate = evidence.estimate(j);
    return minus({estimate, paper::checked_accuracy * estimate}, evidence.truth(j));
  };
}

Margin margin_at(double jx, double ratio, const Estimate& size) {
  return {.size = size,
          .where = fmt::format("Jx/Jz = {:.3g}, Jy/Jx = {:.3g}", jx, ratio),
          .extrapolated = ratio > 0 && bulk::is_extrapolated({jx, jx * ratio, 1})};
}

/// The margin of a claim at row `i` of a grid and one Jy/Jx; none if it says nothing there.
using Rule = std::optional<Margin> (*)(const Error&, const Grid& grid, std::size_t i, double ratio);

std::optional<Margin> excess(const Error& error, const Grid& grid, std::size_t i, double ratio) {
  return margin_at(grid.jx[i], ratio, error(grid.jx[i], ratio));
}

std::optional<Margin> fall(const Error& error, const Grid& grid, std::size_t i, double ratio) {
  if (i + 1 == grid.jx.size()) return std::nullopt;
  const Margin next = margin_at(grid.jx[i + 1], ratio, error(grid.jx[i + 1], ratio));
  Margin margin = margin_at(grid.jx[i], ratio, minus(error(grid.jx[i], ratio), next.size));
  margin.extrapolated = next.extrapolated;
  return margin;
}

std::optional<Margin> inside_edges(const Error& error, const Grid& grid, std::size_t i,
                                   double ratio) {
  if (ratio == 0 || ratio == 1) return std::nullopt;
  const double jx = grid.jx[i];
  auto lower = error(jx, 0);
  auto upper = error(jx, 1);
  if (lower.value > upper.value) std::swap(lower, upper);
  const auto over = minus(error(jx, ratio), lower);
  const auto under = minus(upper, error(jx, ratio));
  return margin_at(jx, ratio, over.value < under.value ? over : under);
}

Margins on_grid(const Error& error, const Grid& grid, Rule rule) {
  Margins margins;
  for (std::size_t i = 0; i < grid.jx.size(); ++i) {
    for (const double ratio : grid.ratios) {
      if (const auto margin = rule(error, grid, i, ratio)) margins.push_back(*margin);
    }
  }
  return margins;
}

/// On every entry of Table 1, and on the rest of the wide grid.
Margins on_both_grids(const Evidence& evidence, const Error& error, Rule rule) {
  Margins margins = on_grid(error, table1_grid(evidence), rule);
  for (Margin& margin : margins) margin.in_table1 = true;
  for (const Margin& margin : on_grid(error, wide_grid(), rule)) {
    const auto same_place = [&](const Margin& other) { return other.where == margin.where; };
    if (std::ranges::none_of(margins, same_place)) margins.push_back(margin);
  }
  return margins;
}

constexpr auto fall_meaning =
    "the fall of the error from this Jx/Jz to the next, in per cent of Tc";

Entry between_limits(const Evidence& evidence) {
  return with_other_reading(
      judge_margins({"offered as a guess: at fixed Jx/Jz the error moves between its values at "
                     "Jy/Jx = 0 and 1",
                     "how far the error lies inside those two, in per cent of Tc",
                     {"1"}},
                    on_both_grids(evidence, in_per_cent(evidence), inside_edges)),
      judge_margins({"the error as a difference in kTc/Jz does so",
                     "how far it lies inside those two",
                     {},
                     ""},
                    on_both_grids(evidence, as_difference(evidence), inside_edges)));
}

Entry upper_bound(const Evidence& evidence) {
  Entry entry = judge_margins({"the estimates are an upper bound everywhere",
                               "estimate minus true Tc, in per cent of Tc",
                               {"1"}},
                              on_both_grids(evidence, in_per_cent(evidence), excess));
  Margins direct;
  for (const bulk::Point& point : bulk::committed_points()) {
    const Estimate measured{point.measured.tc, point.measured.uncertainty()};
    direct.push_back(margin_at(point.j.x, point.j.y / point.j.x,
                               checked_percent_above(evidence.estimate(point.j), measured)));
  }
  entry.trail.push_back({"least, without the fit", least_text(direct)});
  entry.facts["direct"] = with_error(least(direct).size);
  return entry;
}

Entry monotone(const Evidence& evidence) {
  return with_other_reading(
      judge_margins({"at fixed Jy/Jx the error in kTc/Jz falls monotonically as Jx/Jz goes to 0",
                     "the fall of estimate minus true kTc/Jz, from this Jx/Jz to the next",
                     {"1"},
                     ""},
                    on_both_grids(evidence, as_difference(evidence), fall)),
      judge_margins({"the error as a percentage of Tc does so", fall_meaning},
                    on_both_grids(evidence, in_per_cent(evidence), fall)));
}

Entry plane_error(const Evidence& evidence) {
  return judge_margins(
      {"for Jy = 0 the error falls all the way down Table 1", fall_meaning, {"1", "14"}},
      on_grid(in_per_cent(evidence), {table1_grid(evidence).jx, {0}}, fall));
}

Entry chain_error(const Evidence& evidence) {
  const Grid column{table1_grid(evidence).jx, {1}};
  Margins margins = on_grid(in_per_cent(evidence), column, fall);
  margins.push_back(on_grid(in_per_cent(evidence), column, excess).back());
  return judge_margins({"for Jy = Jx the estimates are too high, most at the isotropic point and "
                        "less all the way down Table 1",
                        std::string(fall_meaning) + ", and the error in the last row",
                        {"1"}},
                       margins);
}

}  // namespace

Tasks conclusion_tasks(const Evidence& evidence) {
  return {{"claim:plane-error", Kind::statement, [&] { return plane_error(evidence); }},
          {"claim:chain-error", Kind::statement, [&] { return chain_error(evidence); }},
          {"claim:between-limits", Kind::statement, [&] { return between_limits(evidence); }},
          {"claim:upper-bound", Kind::statement, [&] { return upper_bound(evidence); }},
          {"claim:monotone", Kind::statement, [&] { return monotone(evidence); }},
          {"claim:vanishing-error", Kind::statement, [&] { return vanishing_error(evidence); }}};
}

}  // namespace isingtc::claims
