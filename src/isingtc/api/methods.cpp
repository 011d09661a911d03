#include "isingtc/api/methods.hpp"

#include <fmt/format.h>

#include "isingtc/api/table.hpp"
#include "isingtc/bars/spectrum.hpp"
#include "isingtc/bulk/monte_carlo.hpp"
#include "isingtc/front_end.hpp"

namespace isingtc {
namespace api {
namespace {

using paper::Equation;

void check_sizes(const Options& options) {
  for (const int size : options.sizes) bars::check_size(size);
  if (options.sizes[0] == options.sizes[1]) throw InvalidInput("the two sizes must differ");
}

void step_down_from_largest(Options& options) {
  if (std::ranges::max(options.sizes) < bars::largest_size) return;
  options.sizes = {std::min(std::ranges::min(options.sizes), 4), 5};
}

constexpr MethodRow method_table[] = {
    {.id = Method::bulk,
     .name = "bulk",
     .summary = "the true Tc, with its uncertainty",
     .description = "the infinite lattice, from a fit to Monte Carlo measurements",
     .status = Status::estimated,
     .forward = surface_temperature,
     .inverse = surface_coupling,
     .approximate = false,
     .statistical = true},
    {.id = Method::onsager,
     .name = "onsager",
     .summary = "exact, if one coupling is zero",
     .description = "Onsager's exact equation (14) for the plane",
     .status = Status::proven,
     .forward = temperature_by<Equation::onsager>,
     .inverse = coupling_by<Equation::onsager>,
     .domain = {.planes_only = true,
                .refusal = "onsager solves the plane, so one of the couplings must be zero"},
     .approximate = false},
    {.id = Method::bars,
     .name = "bars",
     .summary = "the paper's equation for bars of other sizes",
     .description = "the paper's equation (1), an approximation, for bars of sizes",
     .status = Status::estimated,
     .forward = bars_temperature,
     .inverse = bars_coupling,
     .takes_checkpoint = true,
     .accuracy = 1e-9,
     .stand_in = step_down_from_largest,
     .check_options = check_sizes,
     .settings = [](const Options& o) { return fmt::format(" {} and {}", o.sizes[0], o.sizes[1]); },
     .uses_all_cores = [](const Options& o) { return std::ranges::max(o.sizes) >= 5; }},
    {.id = Method::paper,
     .name = "paper",
     .summary = "the paper's 2 x 2 and 3 x 3 bars",
     .description =
         "the paper's equation (1) for 2 x 2 and 3 x 3 bars, which lies "
         "up to 4.4% "  // n:up:error:1:0
         "above the true Tc; proven by a sign change, which does not exclude other roots",
     .status = Status::proven,
     .forward = temperature_by<Equation::scaling>,
     .inverse = coupling_by<Equation::scaling>},
    {.id = Method::lca,
     .name = "lca",
     .summary = "chains in a mean field",
     .description = "chains in a mean field, equation (16); above the true Tc",
     .status = Status::proven,
     .forward = temperature_by<Equation::linear_chain>,
     .inverse = coupling_by<Equation::linear_chain>},
    {.id = Method::asymptotic,
     .name = "asymptotic",
     .summary = "the limit of lca for weakly coupled chains",
     .description = "equation (17), the limit of weakly coupled chains; above the true Tc",
     .status = Status::proven,
     .forward = temperature_by<Equation::asymptotic>,
     .inverse = coupling_by<Equation::asymptotic>,
     // A little further on, the formula stops rising with the coupling.
     .domain = {.jz_over_largest_sum = 3,
                .refusal = "asymptotic is for weakly coupled chains: the two weaker couplings "
                           "must add up to at most 1/3 of the strongest"}},
    {.id = Method::imfa,
     .name = "imfa",
     .summary = "improved mean field",
     .description = "improved mean field, by an equation guessed from Table 2 and then derived; "
                    "far above the true Tc",
     .status = Status::reconstructed,
     .forward = temperature_by<Equation::improved_mean_field>,
     .inverse = coupling_by<Equation::improved_mean_field>,
     .orders_lone_chains = true},
    {.id = Method::mfa,
     .name = "mfa",
     .summary = "mean field",
     .description = "mean field, equation (15); far above the true Tc",
     .status = Status::proven,
     .forward = mean_field_temperature,
     .inverse = mean_field_coupling,
     .orders_lone_chains = true},
    {.id = Method::elca,
     .name = "elca",
     .summary = "extended linear chains: lca with the next cumulant",
     .description =
         "extended linear chains, to the second cumulant, as derived here; above the true Tc",
     .status = Status::proven,
     .forward = temperature_by<Equation::extended_linear_chain>,
     .inverse = coupling_by<Equation::extended_linear_chain>},
    {.id = Method::monte_carlo,
     .name = "monte-carlo",
     .summary = "a new measurement of the true Tc",
     .description = "the infinite lattice, measured",
     .status = Status::estimated,
     .forward = measured_temperature,
     .inverse = nullptr,
     .approximate = false,
     .statistical = true,
     .takes_checkpoint = true,
     .stand_in = [](Options& o) { o.method = Method::bulk; },
     .check_options = [](const Options& o) { bulk::check_budget(o.precision, o.seconds); },
     .uses_all_cores = [](const Options&) { return true; }},
};

}  // namespace

std::span<const MethodRow> methods() {
  return method_table;
}

const MethodRow& row_of(Method method) {
  return row_with_id(methods(), method);
}

}  // namespace api

std::string_view name_of(Method method) {
  return api::row_of(method).name;
}

Method method_named(std::string_view name) {
  return api::id_named(api::methods(), "method", name);
}

std::vector<Choice> method_choices(Problem problem) {
  std::vector<Choice> choices;
  for (const api::MethodRow& row : api::methods()) {
    if (problem == Problem::coupling && row.inverse == nullptr) continue;
    choices.push_back({std::string(row.name), std::string(row.summary)});
  }
  return choices;
}

bool is_approximate(Method method) {
  return api::row_of(method).approximate;
}

bool is_statistical(Method method) {
  return api::row_of(method).statistical;
}

}  // namespace isingtc
