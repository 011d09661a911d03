// What the paper says about the error of its own estimates, against the Monte Carlo surface.

#include <algorithm>
#include <map>
#include <mutex>

#include <fmt/format.h>

#include "isingtc/claims/margin.hpp"
#include "isingtc/claims/paper_error.hpp"
#include "isingtc/claims/tasks.hpp"

namespace isingtc::claims {
namespace {

/// Every pair of a Jx/Jz, falling, and a Jy/Jx, rising.
struct Grid {
  std::vector<double> chains, planes;
};

/// Below 1e-4 the lattice is at its limit of weak chains, and no error changes sign any more.
Grid wide_grid() {
  return {{1, 0.8, 0.6, 0.4, 0.3, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.0005, 0.0001},
          {0, 0.001, 0.003, 0.006, 0.01, 0.014, 0.018, 0.023, 0.03, 0.05, 0.1, 0.25, 0.5, 0.75, 1}};
}

Grid table1_grid(const paper::Published& printed) {
  Grid grid{{}, {0, 0.25, 0.5, 0.75, 1}};
  for (auto row = printed.table1.begin() + 1; row != printed.table1.end(); ++row) {
    grid.chains.push_back(numeric::to_double(numeric::parse_decimal(row->front())));
  }
  return grid;
}

/// The paper's error in per cent. Several claims ask for the same points.
Estimate error_at(double jx, double ratio) {
  static std::mutex mutex;
  static std::map<std::pair<double, double>, Estimate> known;
  const std::lock_guard lock(mutex);
  if (!known.contains({jx, ratio})) known[{jx, ratio}] = paper_error({jx, jx * ratio, 1}).percent;
  return known[{jx, ratio}];
}

std::string place(double jx, double ratio) {
  return fmt::format("Jx/Jz = {:.3g}, Jy/Jx = {:.3g}", jx, ratio);
}

/// The margins of a claim at row `i` of a grid and one Jy/Jx; none if it says nothing there.
using Rule = std::vector<Estimate> (*)(const Grid& grid, std::size_t i, double ratio);

std::vector<Estimate> excess(const Grid& grid, std::size_t i, double ratio) {
  return {error_at(grid.chains[i], ratio)};
}

std::vector<Estimate> fall(const Grid& grid, std::size_t i, double ratio) {
  if (i + 1 == grid.chains.size()) return {};
  return {minus(error_at(grid.chains[i], ratio), error_at(grid.chains[i + 1], ratio))};
}

std::vector<Estimate> inside_edges(const Grid& grid, std::size_t i, double ratio) {
  if (ratio == 0 || ratio == 1) return {};
  const double jx = grid.chains[i];
  auto lower = error_at(jx, 0);
  auto upper = error_at(jx, 1);
  if (lower.value > upper.value) std::swap(lower, upper);
  const auto over = minus(error_at(jx, ratio), lower);
  const auto under = minus(upper, error_at(jx, ratio));
  return {over.value < under.value ? over : under};
}

Margins on_grid(const Grid& grid, Rule rule) {
  Margins margins;
  for (std::size_t i = 0; i < grid.chains.size(); ++i) {
    for (const double ratio : grid.planes) {
      for (const auto& size : rule(grid, i, ratio)) {
        margins.push_back({size, place(grid.chains[i], ratio)});
      }
    }
  }
  return margins;
}

/// On every entry of Table 1, and on the rest of the wide grid.
Margins everywhere(const paper::Published& printed, Rule rule) {
  Margins margins = on_grid(table1_grid(printed), rule);
  for (Margin& margin : margins) margin.in_table1 = true;
  for (const Margin& margin : on_grid(wide_grid(), rule)) {
    const auto same_place = [&](const Margin& other) { return other.where == margin.where; };
    if (std::ranges::none_of(margins, same_place)) margins.push_back(margin);
  }
  return margins;
}

constexpr auto fall_meaning =
    "the fall of the error from this Jx/Jz to the next, in per cent of Tc";

Entry between_limits(const paper::Published& printed) {
  return judge_margins(
      {"offered as a guess: at fixed Jx/Jz the error moves between its values at Jy/Jx = 0 and 1",
       "how far the error lies inside those two, in per cent of Tc",
       {"1"}},
      everywhere(printed, inside_edges));
}

Entry upper_bound(const paper::Published& printed) {
  Entry entry = judge_margins({"the estimates are an upper bound everywhere",
                               "estimate minus true Tc, in per cent of Tc",
                               {"1"}},
                              everywhere(printed, excess));
  Margins direct;
  for (const bulk::Point& point : bulk::committed_points()) {
    const Estimate measured{point.measured.tc, point.measured.uncertainty()};
    direct.push_back(
        {paper_error(point.j, measured).percent, place(point.j.x, point.j.y / point.j.x)});
  }
  entry.trail.push_back({"least, without the fit", least_text(direct)});
  entry.facts["direct"] = with_error(least(direct).size);
  return entry;
}

Entry monotone(const paper::Published& printed) {
  return judge_margins(
      {"at fixed Jy/Jx the error falls monotonically as Jx/Jz goes to 0", fall_meaning, {"1"}},
      everywhere(printed, fall));
}

Entry plane_error(const paper::Published& printed) {
  return judge_margins(
      {"for Jy = 0 the error falls all the way down Table 1", fall_meaning, {"1", "14"}},
      on_grid({table1_grid(printed).chains, {0}}, fall));
}

Entry chain_error(const paper::Published& printed) {
  const Grid column{table1_grid(printed).chains, {1}};
  Margins margins = on_grid(column, fall);
  margins.push_back(on_grid(column, excess).back());
  return judge_margins({"for Jy = Jx the estimates are too high, most at the isotropic point and "
                        "less all the way down Table 1",
                        std::string(fall_meaning) + ", and the error in the last row",
                        {"1"}},
                       margins);
}

/// An error that goes as 1/ln(Jz/Jx) halves when Jx/Jz is squared; one that levels off does not.
Entry vanishing_error() {
  Margins margins;
  for (const double ratio : {0.0, 0.25, 1.0}) {
    for (const auto& [jx, squared] : {std::pair{1e-2, 1e-4}, {1e-4, 1e-8}}) {
      const auto error = error_at(jx, ratio);
      margins.push_back({minus({error.value * 2 / 3, error.uncertainty}, error_at(squared, ratio)),
                         place(jx, ratio)});
    }
  }
  return judge_margins({"the error tends to zero with Jx/Jz",
                        "by how much more than a third the error falls when Jx/Jz is squared, in "
                        "per cent of Tc",
                        {"1"}},
                       margins);
}

}  // namespace

Tasks conclusion_tasks(const paper::Published& printed) {
  return {{"claim:plane-error", Kind::statement, [&] { return plane_error(printed); }},
          {"claim:chain-error", Kind::statement, [&] { return chain_error(printed); }},
          {"claim:between-limits", Kind::statement, [&] { return between_limits(printed); }},
          {"claim:upper-bound", Kind::statement, [&] { return upper_bound(printed); }},
          {"claim:monotone", Kind::statement, [&] { return monotone(printed); }},
          {"claim:vanishing-error", Kind::statement, vanishing_error}};
}

}  // namespace isingtc::claims
