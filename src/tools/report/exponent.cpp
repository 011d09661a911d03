// Finite-size scaling on the small bars: how their curves collapse, and the exponent nu.

#include <cmath>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/audit/printed.hpp"
#include "isingtc/bars/spectrum.hpp"
#include "isingtc/bulk/surface.hpp"
#include "isingtc/numeric/parallel.hpp"
#include "isingtc/paper/certify.hpp"
#include "tools/report/files.hpp"

namespace isingtc::tools {
namespace {

constexpr int largest_scaled_size = 5;

/// Quoted, and used only to draw the collapse.
constexpr double accepted_nu = 0.630;

double size_times_kappa(int size, const Couplings<double>& j, double t) {
  return size * bars::leading_spectrum(size, j / t, {1e-10, true}).kappa;
}

/// For each size, T and L kappa at evenly spaced values of the scaling variable.
std::vector<std::string> scaled_curves(const Couplings<double>& j, double nu) {
  constexpr double first = -0.4;
  constexpr double spacing = 0.2;
  constexpr std::size_t points = 7;
  constexpr std::size_t sizes = largest_scaled_size - 1;
  const double tc = bulk::Surface::committed().temperature(j).value;
  std::vector<std::string> lines(sizes * points);
  numeric::parallel_for(lines.size(), [&](std::size_t i) {
    const int size = 2 + static_cast<int>(i / points);
    const double scaled = first + spacing * static_cast<double>(i % points);
    const double t = tc * (1 + scaled / std::pow(size, 1 / nu));
    lines[i] = fmt::format("{} {:.6g} {:.1f} {:.6g}\n", size, t,
                           std::abs(scaled) < 0.01 ? 0 : scaled, size_times_kappa(size, j, t));
  });
  std::vector<std::string> curves(sizes, "# L kT/Jz (T/Tc-1)L^(1/nu) L*kappa\n");
  for (std::size_t i = 0; i < lines.size(); ++i) curves[i / points] += lines[i];
  return curves;
}

/// From the slopes of two curves where they cross. `curve(size, t)` is L kappa, in any unit.
double nu_from_slopes(int smaller, double crossing, const auto& curve) {
  const auto slope = [&](int size) {
    constexpr double step = 1e-3;
    return curve(size, crossing * (1 + step)) - curve(size, crossing * (1 - step));
  };
  return std::log((smaller + 1.0) / smaller) / std::log(slope(smaller + 1) / slope(smaller));
}

void add_exponents(Facts& facts, const BarRow& row) {
  const auto j = audit::as_doubles(audit::couplings_from(row.jx, row.ratio));
  const auto curve = [&](int size, double t) { return size_times_kappa(size, j, t); };
  int smaller = 2;
  for (const double crossing :
       {paper::checked_temperature(j), std::stod(row.sizes_3_4), std::stod(row.sizes_4_5)}) {
    const double nu = nu_from_slopes(smaller, crossing, curve);
    const std::string key = fmt::format("{}:{}:{}", row.jx, row.ratio, smaller);
    facts.add("nu:" + key, nu);
    facts.add("nu-off:" + key, 100 * std::abs(nu / (j.y == 0 ? 1 : accepted_nu) - 1));
    ++smaller;
  }
}

/// For the last exercise.
void add_weak_chain_exponents(Facts& facts) {
  const Couplings<double> j{0.01, 0.01, 1};
  const auto curve = [&](int size, double t) { return size_times_kappa(size, j, t); };
  const auto rescaled = [&](int size, double t) {
    return curve(size, t) / std::sqrt(std::sinh(2 * j.x / t) / std::sinh(2 * j.z / t));
  };
  const double crossing = paper::checked_temperature(j);
  facts.add("nu:0.01:1:2", nu_from_slopes(2, crossing, curve));
  facts.add("nu-rescaled:0.01:1:2", nu_from_slopes(2, crossing, rescaled));
}

}  // namespace

void add_scaling_data(Files& files) {
  const Couplings<double> cubic{1, 1, 1};
  const auto cubic_curves = scaled_curves(cubic, accepted_nu);
  files["data/crossing.dat"] =
      fmt::format("# The isotropic lattice, with nu = {}: a set for each size.\n{}\n\n",
                  accepted_nu, fmt::join(cubic_curves, "\n\n")) +
      fmt::format("# paper's_kTc true_kTc\n{:.6g} {:.6g}\n", paper::checked_temperature(cubic),
                  bulk::Surface::committed().temperature(cubic).value);
  files["data/collapse.dat"] = fmt::format(
      "# A set for each size: four for the plane, with nu = 1, and four for the isotropic\n"
      "# lattice, with nu = {}.\n{}\n\n{}",
      accepted_nu, fmt::join(scaled_curves({1, 0, 1}, 1), "\n\n"), fmt::join(cubic_curves, "\n\n"));
}

void add_exponent_facts(Facts& facts, const std::vector<BarRow>& rows) {
  for (const BarRow& row : rows) {
    if (row.jx == "1.0" && row.is_in_figure() && !row.sizes_4_5.empty()) add_exponents(facts, row);
  }
  add_weak_chain_exponents(facts);
}

}  // namespace isingtc::tools
