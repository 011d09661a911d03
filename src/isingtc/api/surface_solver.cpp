#include "isingtc/api/surface_solver.hpp"

#include <algorithm>
#include <cmath>

#include "isingtc/bulk/surface.hpp"

namespace isingtc::api {
namespace {

using bulk::Estimate, bulk::Surface;

// Well inside what those solvers take, so that only they have to judge an edge.
constexpr double least_quick_ratio = 1e-99;
constexpr double least_quick_tc = 0.01;
constexpr double largest_quick_tc = 4.6;

bool is_moderate(double number) {
  return number == 0 || (std::abs(number) > 1e-90 && std::abs(number) < 1e90);
}

void set_result(QuickAnswer& answer, std::size_t index, const Estimate& found, double scale) {
  const double error = std::max(found.uncertainty, least_relative_error * found.value);
  answer.values[index] = found.value * scale;
  answer.uncertainties[index] = answer.is_exact_plane ? 0 : error * scale;
}

std::optional<QuickAnswer> quick_temperature(const std::array<double, 3>& given, double kelvin) {
  const std::array size{std::abs(given[0]), std::abs(given[1]), std::abs(given[2])};
  QuickAnswer answer{.axes = {0, 1, 2}};
  auto& [x, y, z] = answer.axes;
  if (size[x] < size[y]) std::swap(x, y);
  if (size[z] < size[x]) std::swap(x, z);
  if (size[x] < size[y]) std::swap(x, y);
  if (size[x] <= least_quick_ratio * size[z]) return std::nullopt;
  const Couplings<double> j{size[x] / size[z], size[y] / size[z], 1};
  answer.is_exact_plane = j.y == 0;
  answer.is_extrapolated = j.y > 0 && bulk::is_extrapolated(j);
  set_result(answer, 0, Surface::committed().temperature(j), size[z] * kelvin);
  return answer;
}

std::optional<QuickAnswer> quick_chains(double tc, double jz, double y_over_x) {
  if (!(tc > least_quick_tc && tc < largest_quick_tc)) return std::nullopt;
  const double ratio = y_over_x > 1 ? 1 / y_over_x : y_over_x;
  const Estimate jx = Surface::committed().coupling(tc, ratio);
  if (jx.value > 1) return std::nullopt;
  QuickAnswer answer{.is_exact_plane = ratio == 0};
  answer.is_extrapolated = ratio > 0 && bulk::is_extrapolated({jx.value, ratio * jx.value, 1});
  set_result(answer, y_over_x > 1 ? 1 : 0, jx, jz);
  set_result(answer, y_over_x > 1 ? 0 : 1, jx, jz * ratio);
  return answer;
}

std::optional<QuickAnswer> quick_planes(double tc, double jx, double jz, double kelvin) {
  const double stronger = std::max(jx, jz);
  const double held = std::min(jx, jz) / stronger;
  tc /= stronger * kelvin;
  if (!(held > least_quick_ratio && tc > least_quick_tc && tc < largest_quick_tc)) {
    return std::nullopt;
  }
  // No lattice of these planes orders so far above Onsager's line, and Newton's method would stray.
  if (held / tc * 2 * std::exp(2 / tc) < 0.4) return std::nullopt;
  const Estimate jy = Surface::committed().weakest_coupling(tc, held);
  if (jy.value > held || jy.uncertainty >= jy.value / 100) return std::nullopt;
  QuickAnswer answer{.values = {jx}, .is_extrapolated = bulk::is_extrapolated({held, jy.value, 1})};
  set_result(answer, 1, jy, stronger);
  return answer;
}

}  // namespace

std::optional<QuickAnswer> solve_on_surface(Unknown unknown, const std::array<double, 3>& arguments,
                                            double kelvin) {
  if (!std::all_of(arguments.begin(), arguments.end(), is_moderate)) return std::nullopt;
  if (unknown == Unknown::tc) return quick_temperature(arguments, kelvin);
  const double tc = arguments[0];
  const double first = std::abs(arguments[1]);
  const double second = std::abs(arguments[2]);
  return unknown == Unknown::between_chains ? quick_chains(tc / (first * kelvin), first, second)
                                            : quick_planes(tc, first, second, kelvin);
}

bool is_far_out_of_reach(Unknown unknown, const std::array<double, 3>& arguments, double kelvin) {
  constexpr double margin = 1e-4;  // more than three standard errors of the surface
  const auto [tc, first, second] = arguments;
  const auto tc_of = [&](const std::array<double, 3>& j) {
    const auto answer = solve_on_surface(Unknown::tc, j, kelvin);
    return answer ? answer->values[0] : NAN;
  };
  if (unknown == Unknown::between_chains) {
    return tc > (1 + margin) * tc_of({first, first * std::min(second, 1 / second), first});
  }
  return tc > (1 + margin) * tc_of({first, std::min(first, second), second}) ||
         tc < (1 - margin) * tc_of({first, 0, second});
}

}  // namespace isingtc::api
