#include "isingtc/api/assumptions.hpp"

#include <fmt/format.h>

#include "isingtc/api/propagation.hpp"

namespace isingtc {

std::string one_measurement_note(const std::vector<std::string>& names) {
  std::string list = names.front();
  for (std::size_t i = 1; i < names.size(); ++i) {
    list += (i + 1 < names.size() ? ", " : " and ") + names[i];
  }
  return list + " are one measurement, since they have the same value and error";
}

namespace api {
namespace {

bool are_twins(const Measured& a, const Measured& b) {
  return is_coupling(a.name) && is_coupling(b.name) && a.error != 0 && a.error == b.error &&
         abs(a.value) == abs(b.value);
}

void tie_twins(Inputs& inputs, Basis& basis) {
  for (const Measured& first : inputs) {
    const auto is_untied_twin = [&](const Measured& other) {
      return other.source != first.source && are_twins(first, other);
    };
    if (std::ranges::none_of(inputs, is_untied_twin)) continue;
    std::vector<std::string> names;
    for (Measured& twin : inputs) {
      if (!are_twins(first, twin)) continue;
      twin.source = first.source;
      names.emplace_back(twin.name);
    }
    basis.assumed = one_measurement_note(names);
  }
}

}  // namespace

void note_exact(std::string_view name, Basis& basis) {
  basis.exact_inputs.append(basis.exact_inputs.empty() ? "" : ", ").append(name);
}

Inputs read_and_tie(const Arguments& arguments, const Options& options, Basis& basis) {
  Inputs inputs = read_inputs(arguments);
  if (!options.independent) tie_twins(inputs, basis);
  for (const Measured& input : inputs) {
    if (input.error == 0) note_exact(input.name, basis);
  }
  return inputs;
}

void note_assumed_ratio(const Arguments& arguments, const Options& options, Basis& basis) {
  std::optional<Triple> given = plain_doubles(arguments);
  if (!given) given = measurements_of(read_inputs(arguments)).values;
  const auto plane =
      solver_in_doubles(options)(Unknown::between_chains, {(*given)[0], std::abs((*given)[1]), 0});
  basis.assumed = "Jy = Jx; with Jy = 0, ";
  if (plane) {
    const std::string unit = basis.has_unit ? " " + basis.unit : "";
    basis.assumed += fmt::format("Jx would be {:.3g}{}", (*plane)[0], unit);
  } else {
    basis.assumed += "this Tc would be out of reach";
  }
  // The ratio comes last among the exact inputs, but it was no input.
  const std::size_t comma = basis.exact_inputs.rfind(',');
  basis.exact_inputs.resize(comma == std::string::npos ? 0 : comma);
}

}  // namespace api
}  // namespace isingtc
