// What the prose quotes about the larger bars, and the limit that their roots point to.

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include "isingtc/audit/printed.hpp"
#include "isingtc/bars/workspace.hpp"
#include "isingtc/claims/paper_error.hpp"
#include "isingtc/isingtc.hpp"
#include "isingtc/numeric/root.hpp"
#include "isingtc/paper/certify.hpp"
#include "tools/report/files.hpp"

namespace isingtc::tools {
namespace {

/// A power law in L + 1/2 through the roots for sizes L and L + 1, from `first` up.
struct PowerLaw {
  std::span<const double, 3> roots;
  int first;

  [[nodiscard]] double decay(int i, double power) const {
    return std::pow(first + i + 0.5, -power);
  }
  [[nodiscard]] double amplitude(int i, double power) const {
    return (roots[i] - roots[i + 1]) / (decay(i, power) - decay(i + 1, power));
  }

  /// The power with which it passes through all three.
  [[nodiscard]] double effective_power() const {
    return numeric::root_between([&](double p) { return amplitude(0, p) / amplitude(1, p) - 1; },
                                 0.1, 20.0, 1e-12);
  }

  /// Through the last two.
  [[nodiscard]] double limit(double power) const {
    return roots[2] - amplitude(1, power) * decay(2, power);
  }
};

/// In how many entries of Table 1 each larger pair of bars is closer to the true Tc.
void add_steadiness(Facts& facts, const std::vector<BarRow>& rows) {
  const auto is_steady = [](const BarRow& row) {
    if (row.sizes_4_5.empty()) return false;
    const auto j = audit::as_doubles(audit::couplings_from(row.jx, row.ratio));
    const double truth = bulk::Surface::committed().temperature(j).value;
    const double last = std::stod(row.sizes_4_5);
    const double middle = std::stod(row.sizes_3_4);
    return truth < last && last < middle && middle < paper::checked_temperature(j);
  };
  facts.add("bars:steady", std::ranges::count_if(rows, is_steady));

  const Couplings<double> valley{0.01, 0.0002, 1};
  const auto truth = bulk::Surface::committed().temperature(valley);
  for (const int small : {2, 3, 4}) {
    const Options options{.method = Method::bars, .sizes = {small, small + 1}};
    const double tc = critical_temperature(valley.x, valley.y, 1, options).tc.value;
    facts.add(fmt::format("bars:valley:{}", small),
              std::abs(claims::percent_above(tc, truth).value));
    facts.add(fmt::format("bars:valley-side:{}", small), tc > truth.value ? "high" : "low");
  }
}

void add_limits(Facts& facts, const std::vector<BarRow>& rows) {
  for (const BarRow& row : rows) {
    if (!row.is_in_figure() || row.sizes_5_6.empty()) continue;
    const auto j = audit::as_doubles(audit::couplings_from(row.jx, row.ratio));
    const std::array roots{paper::checked_temperature(j), std::stod(row.sizes_3_4),
                           std::stod(row.sizes_4_5), std::stod(row.sizes_5_6)};
    const bulk::Estimate truth = bulk::Surface::committed().temperature(j);
    const std::string couplings = row.jx + ":" + row.ratio;
    for (const int first : {2, 3}) {
      const PowerLaw law{std::span(roots).subspan(first - 2).first<3>(), first};
      const double limit = law.limit(law.effective_power());
      const std::string key = fmt::format("to-{}:{}", first + 3, couplings);
      facts.add("bars:limit-" + key, limit);
      facts.add("bars:power-" + key, law.effective_power());
      facts.add("bars:theory-" + key, law.limit(1 / bulk::nu + bulk::omega));
      facts.add("bars:miss-" + key, std::abs(claims::percent_above(limit, truth).value));
    }
    facts.add("bars56:" + couplings, row.sizes_5_6);
    facts.add("bars:true:" + couplings, numeric::with_error(truth));
  }
}

}  // namespace

std::vector<BarRow> bars_of_table1(const std::string& bar_file) {
  const auto stored = read_bar_table(bar_file);
  std::vector<BarRow> rows;
  int budget = 15;  // each takes about a second
  for (const audit::Estimated& cell : audit::published_estimates(paper::published().table1)) {
    BarRow& row = rows.emplace_back(BarRow{cell.jx, cell.ratio, "", "", ""});
    const auto same = [&](const BarRow& other) {
      return other.jx == row.jx && other.ratio == row.ratio;
    };
    if (const auto found = std::ranges::find_if(stored, same); found != stored.end()) {
      row = *found;
    } else if (budget-- > 0) {
      row = computed_bar_row(cell.jx, cell.ratio);
    }
  }
  return rows;
}

void add_bar_facts(Facts& facts, const std::vector<BarRow>& rows) {
  for (const BarRow& row : rows) {
    facts.add(fmt::format("bars34:{}:{}", row.jx, row.ratio), row.sizes_3_4);
    facts.add(fmt::format("bars45:{}:{}", row.jx, row.ratio), row.sizes_4_5);
  }
  add_limits(facts, rows);
  add_steadiness(facts, rows);
  facts.add("bars45:planes", critical_temperature(1, 0.01, 1, {.method = Method::bars}).tc.decimal);
  facts.add("bars:orbits", bars::Layer(5).orbit_count());
  const bars::Halves halves(bars::largest_size);
  facts.add("bars:symmetries-6", halves.near.symmetry_count());
  facts.add("bars:representatives-6", halves.near.representatives().size());
  facts.add("bars:gibibytes-6", bars::bytes_needed(bars::largest_size) / (1 << 30));
}

}  // namespace isingtc::tools
