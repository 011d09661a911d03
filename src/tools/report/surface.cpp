#include <algorithm>
#include <cmath>

#include "isingtc/claims/paper_error.hpp"
#include "isingtc/numeric/dual.hpp"
#include "isingtc/paper/critical_surface.hpp"
#include "tools/report/files.hpp"

namespace isingtc::tools {
namespace {

/// A measurement against the surface, in per cent, with the error of the measurement alone.
bulk::Estimate percent_off(const bulk::Point& point) {
  const double fit = bulk::Surface::committed().temperature(point.j).value;
  return {100 * (point.measured.tc / fit - 1), 100 * point.measured.statistical / fit};
}

void add_fit_and_test(Facts& facts) {
  const auto& surface = bulk::Surface::committed();
  int fitted = 0;
  int tested = 0;
  double chi_squared = 0;
  double worst = 0;
  double own_errors = 0;
  for (const bulk::Point& point : bulk::committed_points()) {
    ++(point.is_fitted() ? fitted : tested);
    if (point.is_fitted()) continue;
    const auto fit = surface.temperature(point.j);
    const double error = std::hypot(fit.uncertainty, point.measured.uncertainty());
    const double miss = (fit.value - point.measured.tc) / error;
    chi_squared += miss * miss;
    worst = std::max(worst, std::abs(miss));
    own_errors += 100 * point.measured.uncertainty() / fit.value;
  }
  facts.add("surface:fitted", fitted);
  facts.add("surface:terms", surface.fitted_count());
  facts.add("surface:freedom", fitted - surface.fitted_count());
  facts.add("surface:chi-squared", surface.chi_squared());
  facts.add("surface:tested", tested);
  facts.add("surface:tested-chi-squared", chi_squared);
  facts.add("surface:tested-worst", worst);
  facts.add("surface:tested-error", own_errors / tested);
}

/// In per cent, on a grid that is even in the logarithms of Jx/Jz and Jy/Jx.
std::vector<double> uncertainties(double jx_decades, double ratio_decades) {
  std::vector<double> percents;
  for (int i = 0; i <= 20 * jx_decades; ++i) {
    for (int r = 0; r <= 20 * ratio_decades; ++r) {
      const double jx = std::pow(10, -i / 20.0);
      const auto fit =
          bulk::Surface::committed().temperature({jx, jx * std::pow(10, -r / 20.0), 1});
      percents.push_back(100 * fit.uncertainty / fit.value);
    }
  }
  std::ranges::sort(percents);
  return percents;
}

void add_box_sizes(Facts& facts) {
  auto points = bulk::small_box_points();
  std::ranges::copy_if(bulk::committed_points(), std::back_inserter(points),
                       [](const bulk::Point& point) { return point.is_fitted(); });
  for (const bulk::Point& point : points) {
    const auto key = fmt::format("point:{}:", point.options.seed);
    facts.add(key + "off", numeric::with_error(percent_off(point)));
    facts.add(key + "allowed",
              fmt::format("{:.6f}", 100 * point.measured.extrapolation / point.measured.tc));
  }
}

}  // namespace

void add_surface_table(Files& files) {
  using numeric::Dual;
  const auto& coefficients = bulk::Surface::committed().coefficients();
  std::string text = "p\tq\tcoefficient\n";
  for (std::size_t i = 0; i < coefficients.size(); ++i) {
    // At w = u = 1, a term's derivative by either of them is its power.
    const long p = std::lround(7 * paper::surface_terms<Dual>({1, 1}, {1, 0}).at(i).slope);
    const long q = std::lround(paper::surface_terms<Dual>({1, 0}, {1, 1}).at(i).slope);
    text += fmt::format("{}\t{}\t{:.9f}\n", p, q, coefficients[i]);
  }
  files["surface.tsv"] = files["data/surface-terms.tsv"] = text;
}

void add_surface_facts(Facts& facts) {
  const auto& surface = bulk::Surface::committed();
  add_fit_and_test(facts);
  add_box_sizes(facts);
  const auto usual = uncertainties(3, 3);
  facts.add("surface:typical-uncertainty", usual[usual.size() / 2]);
  facts.add("surface:largest-uncertainty", uncertainties(4, 6).back());
  facts.add("surface:isotropic", numeric::with_error(surface.temperature({1, 1, 1})));
  facts.add("surface:planes", numeric::with_error(surface.temperature({1, 0.01, 1})));
  for (const double jx : {1.0, 0.1, 0.001}) {
    for (const double ratio : {1.0, 0.1, 0.01, 0.001}) {
      const auto fit = surface.temperature({jx, jx * ratio, 1});
      facts.add(fmt::format("uncertainty:{}:{}", jx, ratio), 100 * fit.uncertainty / fit.value);
    }
  }

  constexpr double weak = 1e-12;
  const auto chains = surface.temperature({weak, weak, 1});
  const double field = std::exp(-2 / chains.value) * chains.value / weak;
  const double field_error = field * (2 / chains.value + 1) * chains.uncertainty / chains.value;
  facts.add("surface:critical-field", numeric::with_error({field, field_error}));

  for (const double jx : {1.0, 0.8, 0.01}) {
    for (const double ratio : {0.0, 0.01, 0.018, 0.25, 1.0}) {
      facts.add(fmt::format("error:{}:{}", jx, ratio),
                claims::paper_error({jx, jx * ratio, 1}).percent.value);
    }
  }
}

}  // namespace isingtc::tools
