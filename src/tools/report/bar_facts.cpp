// What the prose quotes about the larger bars, and the limit that their roots point to.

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

/// The limit of the power law in L + 1/2 through the roots for sizes L and L + 1, from `first` up.
double power_law_limit(std::span<const double, 3> roots, int first) {
  const auto decay = [first](int i, double power) { return std::pow(first + i + 0.5, -power); };
  const auto amplitude = [&](int i, double power) {
    return (roots[i] - roots[i + 1]) / (decay(i, power) - decay(i + 1, power));
  };
  const double power = numeric::root_between(
      [&](double p) { return amplitude(0, p) / amplitude(1, p) - 1; }, 0.1, 20.0, 1e-12);
  return roots[2] - amplitude(1, power) * decay(2, power);
}

void add_limits(Facts& facts, const std::vector<BarRow>& rows) {
  for (const BarRow& row : rows) {
    if (!row.is_in_figure()) continue;
    const auto j = audit::as_doubles(audit::couplings_from(row.jx, row.ratio));
    const std::array roots{paper::checked_temperature(j), std::stod(row.sizes_3_4),
                           std::stod(row.sizes_4_5), std::stod(row.sizes_5_6)};
    const bulk::Estimate truth = bulk::Surface::committed().temperature(j);
    const std::string couplings = row.jx + ":" + row.ratio;
    for (const int first : {2, 3}) {
      const double limit = power_law_limit(std::span(roots).subspan(first - 2).first<3>(), first);
      const std::string key = fmt::format("to-{}:{}", first + 3, couplings);
      facts.add("bars:limit-" + key, limit);
      facts.add("bars:miss-" + key, std::abs(claims::percent_above(limit, truth).value));
    }
    facts.add("bars56:" + couplings, row.sizes_5_6);
    facts.add("bars:true:" + couplings, numeric::with_error(truth));
  }
}

}  // namespace

void add_bar_facts(Facts& facts, const std::vector<BarRow>& rows) {
  for (const BarRow& row : rows) {
    facts.add(fmt::format("bars34:{}:{}", row.jx, row.ratio), row.sizes_3_4);
    facts.add(fmt::format("bars45:{}:{}", row.jx, row.ratio), row.sizes_4_5);
  }
  add_limits(facts, rows);
  facts.add("bars45:planes", critical_temperature(1, 0.01, 1, {.method = Method::bars}).tc.decimal);
  facts.add("bars:orbits", bars::Layer(5).orbit_count());
  const bars::Halves halves(bars::largest_size);
  facts.add("bars:symmetries-6", halves.near.symmetry_count());
  facts.add("bars:representatives-6", halves.near.representatives().size());
  facts.add("bars:gibibytes-6", bars::bytes_needed(bars::largest_size) / (1 << 30));
}

}  // namespace isingtc::tools
