#include "cli/text_output.hpp"

#include <cctype>
#include <cmath>

#include <fmt/format.h>

#include "isingtc/api/error_text.hpp"
#include "isingtc/front_end.hpp"
#include "isingtc/numeric/estimate.hpp"

namespace isingtc::cli {
namespace {

/// Nothing if there is no text.
std::string labelled(std::string_view label, std::string_view text) {
  return text.empty() ? "" : fmt::format("  {:13}{}\n", label, text);
}

std::string joined(std::initializer_list<std::string> remarks) {
  std::string text;
  for (const std::string& remark : remarks) {
    if (!remark.empty()) text += (text.empty() ? "" : "; ") + remark;
  }
  return text;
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

std::string version_text() {
  return labelled("cite", fmt::format("isingtc {}", version()));
}

std::string method_text(const Basis& basis) {
  return labelled("method", fmt::format("{}: {}", name_of(basis.method), basis.description)) +
         labelled("digits", basis.status);
}

api::ErrorBar bar_of(const Value& value) {
  return {value.value, value.error_below.value_or(0), value.error_above.value_or(0)};
}

std::string value_text(const Value& value) {
  const api::ErrorBar bar = bar_of(value);
  return bar.below + bar.above == 0 ? value.decimal : value.decimal + " " + api::error_text(bar);
}

std::string unit_text(const Basis& basis) {
  return basis.has_unit ? " " + basis.unit : "";
}

/// What the error is, and where it comes from.
std::string shares_text(const Value& value) {
  if (!value.input_uncertainty) return "";
  const api::ErrorBar bar = bar_of(value);
  const double total = value.uncertainty.value_or(0);
  const double share = total == 0 ? 1 : *value.input_uncertainty / total;
  const double own = total * std::sqrt(std::max(0.0, 1 - share * share));
  std::string sources = "from the input alone";
  if (own > 0 && api::is_symmetric(bar)) {
    sources = fmt::format("{:.2g} from the input, {:.2g} from the method",
                          share * (bar.below + bar.above) / 2, own);
  } else if (own > 0) {
    sources = fmt::format("{:.2g} from the method, the rest from the input", own);
  }
  return labelled("uncertainty", "68% interval; " + sources);
}

/// `coupling` keeps the axes as given, so it can call its inputs by their symbols.
std::string exact_inputs_remark(const Value& value, const Basis& basis, Problem problem) {
  if (basis.exact_inputs.empty() || !(basis.has_unit || value.input_uncertainty)) return "";
  std::string names = basis.exact_inputs;
  for (char& letter : names) {
    const bool is_initial = &letter == names.data() ? letter != 'r' : letter == 'j';
    if (problem == Problem::coupling && is_initial)
      letter = static_cast<char>(std::toupper(letter));
  }
  const std::size_t last_comma = names.rfind(',');
  const bool is_one = last_comma == std::string::npos;
  if (!is_one) names.replace(last_comma, 1, " and");
  return names + (is_one ? " was" : " were") + " taken as exact";
}

std::string tie_text(const Basis& basis) {
  return basis.assumed.empty() ? "" : labelled("assumed", basis.assumed + "; see --independent");
}

/// The default method's coupling, beside that of an approximate one.
std::string default_method_remark(const InterchainCoupling& result) {
  if (!is_approximate(result.basis.method)) return "";
  if (!result.bulk_coupling) return "this Tc is out of reach of bulk, the default method";
  const Value& truth = *result.bulk_coupling;
  std::string text = fmt::format("bulk, the default method, gives |{}| = {}",
                                 result.coupled == Geometry::planes ? "Jy" : "Jx",
                                 quantity_with_unit(truth, result.basis));
  if (truth.value > 0 && truth.value != unknown_in(result).value) {
    const double percent = 100 * (unknown_in(result).value / truth.value - 1);
    text += fmt::format("; {} is {:.3g}% {}", name_of(result.basis.method), std::abs(percent),
                        percent < 0 ? "lower" : "higher");
  }
  return text;
}

const char* temperature_symbol(const Basis& basis) {
  return basis.has_unit ? "Tc" : "kTc";
}

bool has_caveat(const Basis& basis, std::string_view caveat) {
  return basis.caveat.find(caveat) != std::string::npos;
}

std::string coupling_line(const char* name, const Value& value, const Basis& basis) {
  return fmt::format("|{}| = {}\n", name, quantity_with_unit(value, basis));
}

std::string couplings_text(const InterchainCoupling& result) {
  const Basis& basis = result.basis;
  if (result.coupled == Geometry::chains) {
    return coupling_line("Jx", result.jx, basis) + coupling_line("Jy", result.jy, basis);
  }
  if (!result.jy_upper_limit) return coupling_line("Jy", result.jy, basis);
  const char* meaning = has_caveat(basis, "unbounded")
                            ? ", the end of its range: the data do not bound it below that\n"
                            : ", with 95% probability\n";
  return "|Jy| " + limit_text(result) + meaning +
         labelled("best value", quantity_with_unit(result.jy, basis));
}

std::string geometry_text(const InterchainCoupling& result) {
  const Basis& basis = result.basis;
  if (result.coupled == Geometry::planes) {
    return tie_text(basis) +
           labelled("geometry", "planes: Jx and Jz are held, and Jy joins the planes");
  }
  return labelled("assumed", basis.assumed) +
         labelled("geometry", "chains along z, with Jy/Jx held; for a layered magnet, give --jx");
}

}  // namespace

std::string basis_text(const Basis& basis, Problem problem) {
  return method_text(basis) + model_text(basis, problem) + version_text();
}

std::string quantity_with_unit(const Value& value, const Basis& basis) {
  return value_text(value) + unit_text(basis);
}

std::string limit_text(const InterchainCoupling& result) {
  if (!result.jy_upper_limit) return "";
  if (has_caveat(result.basis, "unbounded")) {
    return fmt::format("<= {:.15g}{}", *result.jy_upper_limit, unit_text(result.basis));
  }
  return "< " + numeric::rounded_up(*result.jy_upper_limit) + unit_text(result.basis);
}

std::string remarks_text(const CriticalTemperature& result) {
  const Basis& basis = result.basis;
  return joined(
      {basis.caveat, exact_inputs_remark(result.tc, basis, Problem::temperature), basis.assumed});
}

std::string remarks_text(const InterchainCoupling& result) {
  const Basis& basis = result.basis;
  return joined({basis.caveat, exact_inputs_remark(unknown_in(result), basis, Problem::coupling),
                 basis.assumed.empty() ? "" : "assumed " + basis.assumed,
                 default_method_remark(result)});
}

std::string to_text(const CriticalTemperature& result) {
  const Basis& basis = result.basis;
  return fmt::format("{} = {}\n", temperature_symbol(basis), quantity_with_unit(result.tc, basis)) +
         shares_text(result.tc) +
         labelled("inputs", exact_inputs_remark(result.tc, basis, Problem::temperature)) +
         tie_text(basis) + method_text(basis) + model_text(basis, Problem::temperature) +
         axes_text(result) + version_text();
}

std::string to_text(const InterchainCoupling& result) {
  const Basis& basis = result.basis;
  const Value& unknown = unknown_in(result);
  std::string text = couplings_text(result) + labelled("compare", default_method_remark(result)) +
                     shares_text(unknown);
  if (has_caveat(basis, "end of range")) {
    text += labelled("range", "the interval stops at an end of the coupling's range");
  }
  return text + labelled("inputs", exact_inputs_remark(unknown, basis, Problem::coupling)) +
         geometry_text(result) + basis_text(basis, Problem::coupling);
}

std::string to_text(const Comparison& comparison) {
  const CriticalTemperature& bulk = comparison.results.front();
  std::size_t width = 8;
  for (const auto& result : comparison.results)
    width = std::max(width, value_text(result.tc).size());
  constexpr auto line = "{:12}{:{}}  {:>10}  {}\n";
  std::string text = fmt::format(line, "method", bulk.basis.has_unit ? "Tc in K" : "kTc", width,
                                 "above bulk", "digits");
  for (const CriticalTemperature& result : comparison.results) {
    const std::string& caveat = result.basis.caveat;
    const auto percent = percent_above_bulk(result, comparison);
    text += fmt::format(line, name_of(result.basis.method), value_text(result.tc), width,
                        percent && &result != &bulk ? fmt::format("{:+.2f}%", *percent) : "",
                        result.basis.status + (caveat.empty() ? "" : ", " + caveat));
  }
  text += "\n" +
          labelled("inputs", exact_inputs_remark(bulk.tc, bulk.basis, Problem::temperature)) +
          tie_text(bulk.basis) + model_text(bulk.basis, Problem::temperature) + axes_text(bulk);
  for (const std::string& refusal : comparison.refusals) text += labelled("left out", refusal);
  return text + version_text();
}

std::string to_text(const Bar& bar) {
  const auto shown = [](const Value& v) { return v.decimal.empty() ? "out of reach" : v.decimal; };
  return fmt::format(
             "ln lambda_1 = {}\nln lambda_2 = {}\nkappa       = {}\nf/kT        = {} per spin\n",
             bar.log_lambda1.decimal, shown(bar.log_lambda2), shown(bar.kappa),
             bar.free_energy.decimal) +
         labelled("system", bar.basis.description) + labelled("digits", bar.basis.status) +
         labelled("Hamiltonian", bar.basis.hamiltonian + "; K = J/kT") + version_text();
}

}  // namespace isingtc::cli
