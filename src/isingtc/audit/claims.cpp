// The paper's conclusions and its quoted values, against the Monte Carlo surface. Each conclusion
// says that some margin is never negative: `published` is 0, and `computed` the least margin found.

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "isingtc/audit/paper_error.hpp"
#include "isingtc/audit/tasks.hpp"
#include "isingtc/paper/solve.hpp"

namespace isingtc::audit {
namespace {

using bulk::Estimate;

/// Standard errors needed for a verdict.
constexpr double decisive = 3;

/// Below 1e-4 the lattice is at its limit of weak chains, and no error changes sign any more.
constexpr std::array chain_ratios{1.0,  0.8,  0.6,  0.4,   0.3,   0.2,    0.1,
                                  0.05, 0.02, 0.01, 0.005, 0.002, 0.0005, 0.0001};
constexpr std::array plane_ratios{0.0,  0.001, 0.003, 0.006, 0.01, 0.014, 0.018, 0.023,
                                  0.03, 0.05,  0.1,   0.25,  0.5,  0.75,  1.0};

struct Margin {
  Estimate size;
  double jx, ratio;
};

/// The paper's error in per cent, by Jx/Jz and then by Jy/Jx.
const std::vector<std::vector<Estimate>>& error_grid() {
  static const auto grid = [] {
    std::vector<std::vector<Estimate>> rows;
    for (const double jx : chain_ratios) {
      rows.emplace_back();
      for (const double r : plane_ratios)
        rows.back().push_back(paper_error({jx, jx * r, 1}).percent);
    }
    return rows;
  }();
  return grid;
}

/// The two errors are taken as independent, which overstates the error of their difference.
Estimate minus(const Estimate& a, const Estimate& b) {
  return {a.value - b.value, std::hypot(a.uncertainty, b.uncertainty)};
}

const Margin& least(const std::vector<Margin>& margins) {
  return *std::min_element(margins.begin(), margins.end(), [](const Margin& a, const Margin& b) {
    return a.size.value < b.size.value;
  });
}

Step least_step(const std::string& label, const std::vector<Margin>& margins) {
  const Margin& margin = least(margins);
  return {label, fmt::format("{} at Jx/Jz = {:.3g}, Jy/Jx = {:.3g}", with_error(margin.size),
                             margin.jx, margin.ratio)};
}

Entry judge_margins(const std::string& claim, const std::string& meaning,
                    const std::vector<Margin>& margins) {
  const auto count = [&](int sign) {
    return std::count_if(margins.begin(), margins.end(), [&](const Margin& margin) {
      return sign * margin.size.value > decisive * margin.size.uncertainty;
    });
  };
  const auto unclear = std::ssize(margins) - count(1) - count(-1);
  Verdict verdict = unclear > 0 ? Verdict::undecided : Verdict::confirmed;
  if (count(-1) > 0) verdict = Verdict::refuted;
  std::vector<Margin> in_table = margins;
  std::erase_if(in_table,
                [](const Margin& m) { return m.jx < 0.002 || (m.ratio > 0 && m.ratio < 0.25); });
  return {.published = "0",
          .computed = rounded_to_error(least(margins).size),
          .verdict = verdict,
          .basis = "estimated",
          .equations = {"1"},
          .trail = {{"claim", claim},
                    {"margin", meaning + ", in per cent of Tc; the claim needs it above 0"},
                    least_step("least margin", margins),
                    least_step("least within Table 1", in_table),
                    {"cases", fmt::format("{} hold, {} fail, {} within three standard errors",
                                          count(1), count(-1), unclear)}}};
}

Entry between_limits() {
  std::vector<Margin> margins;
  for (std::size_t i = 0; i < chain_ratios.size(); ++i) {
    const auto& row = error_grid()[i];
    const auto [lower, upper] = std::minmax(
        row.front(), row.back(), [](const auto& a, const auto& b) { return a.value < b.value; });
    for (std::size_t r = 1; r + 1 < row.size(); ++r) {
      margins.push_back({minus(row[r], lower), chain_ratios.at(i), plane_ratios.at(r)});
      margins.push_back({minus(upper, row[r]), chain_ratios.at(i), plane_ratios.at(r)});
    }
  }
  return judge_margins("at fixed Jx/Jz the error moves between its values at Jy/Jx = 0 and 1",
                       "how far the error lies inside those two", margins);
}

Entry upper_bound() {
  std::vector<Margin> margins;
  for (std::size_t i = 0; i < chain_ratios.size(); ++i) {
    for (std::size_t r = 0; r < plane_ratios.size(); ++r) {
      margins.push_back({error_grid()[i][r], chain_ratios.at(i), plane_ratios.at(r)});
    }
  }
  Entry entry = judge_margins("the estimates are an upper bound everywhere",
                              "estimate minus true Tc", margins);
  std::vector<Margin> direct;
  for (const bulk::Point& point : bulk::committed_points()) {
    const double estimate = paper::rough_temperature(paper::Equation::scaling, point.j);
    direct.push_back({percent_above(estimate, {point.measured.tc, point.measured.uncertainty()}),
                      point.j.x, point.j.y / point.j.x});
  }
  entry.trail.push_back(least_step("least, without the fit", direct));
  return entry;
}

Entry monotone() {
  std::vector<Margin> margins;
  for (std::size_t r = 0; r < plane_ratios.size(); ++r) {
    for (std::size_t i = 0; i + 1 < chain_ratios.size(); ++i) {
      margins.push_back({minus(error_grid()[i][r], error_grid()[i + 1][r]), chain_ratios.at(i),
                         plane_ratios.at(r)});
    }
  }
  return judge_margins("at fixed Jy/Jx the error falls monotonically as Jx/Jz goes to 0",
                       "the fall from this Jx/Jz to the next lower", margins);
}

/// A quoted value may have been rounded or truncated, so either is allowed.
Entry quoted_value(const std::string& cell, const Couplings<Rational>& j) {
  const std::string printed = without_footnote(cell);
  const double value = numeric::to_double(numeric::parse_decimal(printed));
  const double unit = numeric::to_double(last_place(printed));
  const Estimate truth = bulk::Surface::committed().temperature(rough(j));
  const double reach = decisive * truth.uncertainty;
  const bool possible =
      truth.value + reach >= value - unit / 2 && truth.value - reach < value + unit;
  return {.published = printed,
          .computed = rounded_to_error(truth),
          .verdict = possible ? Verdict::consistent : Verdict::refuted,
          .basis = "estimated",
          .trail = {{"claim", "these digits are those of the true Tc, rounded or truncated"},
                    couplings_step(j),
                    {"true Tc", with_error(truth)},
                    {"quoted minus true", with_error(percent_above(value, truth)) + "%"}}};
}

}  // namespace

std::vector<Task> claim_tasks(const paper::Published& printed) {
  std::vector<Task> tasks{{"claim:between-limits", between_limits},
                          {"claim:upper-bound", upper_bound},
                          {"claim:monotone", monotone}};
  for (auto row = printed.table1.begin() + 1; row != printed.table1.end(); ++row) {
    if (row->back().empty()) continue;
    tasks.push_back({"claim:literature:" + row->front(), [row] {
                       return quoted_value(row->back(), couplings_from(row->front(), "1"));
                     }});
  }
  for (const int column : {2, 4}) {
    tasks.push_back({fmt::format("claim:exact:{}", column), [&printed, column] {
                       return quoted_value(printed.table2.back().at(column),
                                           table2_couplings(column));
                     }});
  }
  return tasks;
}

}  // namespace isingtc::audit
