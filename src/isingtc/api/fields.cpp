#include <cmath>

#include "isingtc/front_end.hpp"

namespace isingtc {
namespace {

void add_if_set(Fields& fields, std::string_view key, const std::optional<double>& number) {
  if (number) fields.push_back({key, *number});
}

void add_value(Fields& fields, std::string_view key, std::string_view decimal_key,
               const Value& value) {
  fields.push_back({key, value.value});
  fields.push_back({decimal_key, value.decimal});
}

void add_basis(Fields& fields, const Basis& basis) {
  fields.push_back({"unit", basis.unit});
  fields.push_back({"status", basis.status});
  fields.push_back({"description", basis.description});
  fields.push_back({"hamiltonian", basis.hamiltonian});
  fields.push_back({"warnings", basis.warnings});
}

void add_labels(Fields& fields, const Basis& basis) {
  fields.push_back({"caveat", basis.caveat});
  fields.push_back({"model", std::string(model_description)});
}

void add_assumptions(Fields& fields, const Basis& basis) {
  fields.push_back({"assumed", basis.assumed});
  fields.push_back({"exact_inputs", basis.exact_inputs});
}

void add_interval(Fields& fields, const Value& value) {
  add_if_set(fields, "error_below", value.error_below);
  add_if_set(fields, "error_above", value.error_above);
}

Fields starting_with_method(const Basis& basis) {
  Fields fields;
  fields.reserve(26);
  fields.push_back({"method", std::string(name_of(basis.method))});
  return fields;
}

Fields temperature_fields(const CriticalTemperature& result, const Fields& more) {
  Fields fields = starting_with_method(result.basis);
  add_value(fields, "tc", "tc_decimal", result.tc);
  add_if_set(fields, "uncertainty", result.tc.uncertainty);
  add_basis(fields, result.basis);
  fields.push_back({"x_axis", result.axes[0]});
  fields.push_back({"y_axis", result.axes[1]});
  fields.push_back({"z_axis", result.axes[2]});
  fields.insert(fields.end(), more.begin(), more.end());
  add_labels(fields, result.basis);
  add_if_set(fields, "input_uncertainty", result.tc.input_uncertainty);
  add_assumptions(fields, result.basis);
  add_interval(fields, result.tc);
  return fields;
}

}  // namespace

Fields fields_of(const CriticalTemperature& result) {
  return temperature_fields(result, {});
}

Fields fields_of(const InterchainCoupling& result) {
  const Value& unknown = unknown_in(result);
  Fields fields = starting_with_method(result.basis);
  add_value(fields, "jx", "jx_decimal", result.jx);
  add_if_set(fields, "uncertainty", unknown.uncertainty);
  add_value(fields, "jy", "jy_decimal", result.jy);
  add_if_set(fields, "jy_uncertainty", result.jy.uncertainty);
  add_basis(fields, result.basis);
  fields.push_back({"geometry", result.geometry});
  add_labels(fields, result.basis);
  add_if_set(fields, "input_uncertainty", unknown.input_uncertainty);
  add_if_set(fields, "jy_input_uncertainty", result.jy.input_uncertainty);
  add_if_set(fields, "jy_upper_limit", result.jy_upper_limit);
  add_assumptions(fields, result.basis);
  if (result.bulk_coupling) fields.push_back({"bulk_coupling", result.bulk_coupling->value});
  add_if_set(fields, "jy_error_below", result.jy.error_below);
  add_if_set(fields, "jy_error_above", result.jy.error_above);
  add_interval(fields, unknown);
  return fields;
}

Fields fields_of(const Bar& bar) {
  Fields fields;
  add_value(fields, "log_lambda1", "log_lambda1_decimal", bar.log_lambda1);
  add_value(fields, "log_lambda2", "log_lambda2_decimal", bar.log_lambda2);
  add_value(fields, "kappa", "kappa_decimal", bar.kappa);
  add_value(fields, "free_energy", "free_energy_decimal", bar.free_energy);
  add_basis(fields, bar.basis);
  add_labels(fields, bar.basis);
  return fields;
}

std::vector<Fields> fields_of(const Comparison& comparison) {
  std::vector<Fields> rows;
  for (const CriticalTemperature& result : comparison.results) {
    Fields percent(1);
    percent[0].key = "percent_above_bulk";
    if (const auto above = percent_above_bulk(result, comparison)) percent[0].content = *above;
    rows.push_back(temperature_fields(result, percent));
  }
  return rows;
}

std::optional<double> percent_above_bulk(const CriticalTemperature& result,
                                         const Comparison& comparison) {
  const double truth = comparison.results.front().tc.value;
  if (truth == 0) return std::nullopt;
  return std::round(1e4 * (result.tc.value / truth - 1)) / 100;  // digits that bulk can vouch for
}

}  // namespace isingtc
