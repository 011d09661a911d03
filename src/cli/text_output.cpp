#include "cli/text_output.hpp"

#include <cmath>

#include <fmt/format.h>

#include "isingtc/front_end.hpp"
#include "isingtc/numeric/estimate.hpp"

namespace isingtc::cli {
namespace {

std::string labelled(std::string_view label, std::string_view text) {
  return fmt::format("  {:13}{}\n", label, text);
}

std::string axes_text(const CriticalTemperature& result) {
  return labelled("axes", fmt::format("Jx = |{}|, Jy = |{}|, Jz = |{}| (the strongest)",
                                      result.axes[0], result.axes[1], result.axes[2]));
}

/// What was assumed of the magnet.
std::string model_text(const Basis& basis, Problem problem) {
  std::string text =
      labelled("Hamiltonian", basis.hamiltonian) + labelled("model", model_description);
  if (problem == Problem::coupling) text += labelled("caution", lattice_caution);
  if (basis.has_unit) return text;
  return text + labelled("unit", problem == Problem::coupling
                                     ? "Tc and the results are in the unit of jz"
                                     : "kTc is in the unit of the couplings");
}

std::string shares_text(const Value& value, const Basis& basis) {
  if (!value.input_uncertainty) return "";
  const std::string theirs = fmt::format("{:.2g} from the input", *value.input_uncertainty);
  if (!is_statistical(basis.method)) return labelled("uncertainty", theirs + " alone");
  const double total = value.uncertainty.value_or(0);
  const double share = total == 0 ? 1 : *value.input_uncertainty / total;
  const double own = total * std::sqrt(std::max(0.0, 1 - share * share));
  return labelled("uncertainty", fmt::format("{}, {:.2g} from the method", theirs, own));
}

const char* temperature_symbol(const Basis& basis) {
  return basis.has_unit ? "Tc" : "kTc";
}

/// Whether the upper limit is merely the end of the range of Jy.
bool is_unbounded(const InterchainCoupling& result) {
  return result.basis.caveat.find("unbounded") != std::string::npos;
}

}  // namespace

std::string basis_text(const Basis& basis, Problem problem) {
  return labelled("method", fmt::format("{}: {}", name_of(basis.method), basis.description)) +
         labelled("digits", basis.status) + model_text(basis, problem);
}

std::string unit_text(const Basis& basis) {
  return basis.has_unit ? " " + basis.unit : "";
}

std::string value_text(const Value& value, const Basis& basis) {
  if (basis.digits || value.uncertainty.value_or(0) == 0) return value.decimal;
  return numeric::with_plus_minus({value.value, value.uncertainty.value_or(0)});
}

std::string limit_text(const InterchainCoupling& result) {
  if (!result.jy_upper_limit) return "";
  if (is_unbounded(result)) {
    return fmt::format("<= {:.15g}{}", *result.jy_upper_limit, unit_text(result.basis));
  }
  return "< " + numeric::rounded_up(*result.jy_upper_limit) + unit_text(result.basis);
}

std::string to_text(const CriticalTemperature& result) {
  return fmt::format("{} = {}{}\n", temperature_symbol(result.basis),
                     value_text(result.tc, result.basis), unit_text(result.basis)) +
         shares_text(result.tc, result.basis) + basis_text(result.basis, Problem::temperature) +
         axes_text(result);
}

std::string to_text(const InterchainCoupling& result) {
  const auto line = [&](const char* name, const Value& value) {
    return fmt::format("|{}| = {}{}\n", name, value_text(value, result.basis),
                       unit_text(result.basis));
  };
  if (result.coupled == Geometry::planes) {
    const std::string limit = limit_text(result);
    const std::string found = line("Jy", result.jy) + shares_text(result.jy, result.basis);
    const std::string best = result.jy.value == 0 ? "0" : value_text(result.jy, result.basis);
    const char* meaning = is_unbounded(result)
                              ? ", the end of its range: the data do not bound it below that\n"
                              : ", with 95% probability\n";
    return (limit.empty() ? found
                          : "|Jy| " + limit + meaning +
                                labelled("best value", best + unit_text(result.basis))) +
           labelled("geometry", "planes: Jx and Jz are held, and Jy joins the planes") +
           basis_text(result.basis, Problem::coupling);
  }
  return line("Jx", result.jx) + line("Jy", result.jy) + shares_text(result.jx, result.basis) +
         labelled("geometry", "chains along z, with Jy/Jx held; for a layered magnet, give --jx") +
         basis_text(result.basis, Problem::coupling);
}

std::string to_text(const Comparison& comparison) {
  const CriticalTemperature& bulk = comparison.results.front();
  std::size_t width = 8;
  for (const auto& result : comparison.results)
    width = std::max(width, value_text(result.tc, result.basis).size());
  constexpr auto line = "{:12}{:{}}  {:>10}  {}\n";
  std::string text = fmt::format(line, "method", bulk.basis.has_unit ? "Tc in K" : "kTc", width,
                                 "above bulk", "digits");
  for (const CriticalTemperature& result : comparison.results) {
    const std::string& caveat = result.basis.caveat;
    const auto percent = percent_above_bulk(result, comparison);
    text += fmt::format(line, name_of(result.basis.method), value_text(result.tc, result.basis),
                        width, percent && &result != &bulk ? fmt::format("{:+.2f}%", *percent) : "",
                        result.basis.status + (caveat.empty() ? "" : ", " + caveat));
  }
  text += "\n" + model_text(bulk.basis, Problem::temperature) + axes_text(bulk);
  for (const std::string& refusal : comparison.refusals) text += labelled("left out", refusal);
  return text;
}

std::string to_text(const Bar& bar) {
  const auto shown = [](const Value& v) { return v.decimal.empty() ? "out of reach" : v.decimal; };
  return fmt::format(
             "ln lambda_1 = {}\nln lambda_2 = {}\nkappa       = {}\nf/kT        = {} per spin\n",
             bar.log_lambda1.decimal, shown(bar.log_lambda2), shown(bar.kappa),
             bar.free_energy.decimal) +
         labelled("system", bar.basis.description) + labelled("digits", bar.basis.status) +
         labelled("Hamiltonian", bar.basis.hamiltonian + "; K = J/kT");
}

}  // namespace isingtc::cli
