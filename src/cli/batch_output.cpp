#include "cli/batch_output.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "cli/text_output.hpp"
#include "output/csv_writer.hpp"
#include "output/records.hpp"

namespace isingtc::cli {
namespace {

using Keys = std::vector<std::string_view>;

/// Any row may bring errors, so their columns are always there.
Keys csv_keys(Problem problem, const Options& options) {
  Keys keys{"tc", "tc_decimal"};
  if (problem == Problem::coupling) keys = {"geometry", "jx", "jx_decimal", "jy", "jy_decimal"};
  keys.emplace_back("uncertainty");
  if (options.unit != Unit::none) keys.emplace_back("unit");
  keys.emplace_back("input_uncertainty");
  if (problem == Problem::coupling) keys.emplace_back("jy_uncertainty");
  keys.insert(keys.end(), {"status", "caveat"});
  if (problem == Problem::coupling) keys.emplace_back("jy_upper_limit");
  keys.emplace_back("assumed");
  if (problem == Problem::coupling) {
    keys.insert(keys.end(), {"bulk_coupling", "jy_error_below", "jy_error_above"});
  }
  keys.insert(keys.end(), {"error_below", "error_above"});
  return keys;
}

Keys text_keys(Problem problem) {
  if (problem == Problem::coupling) return {"geometry", "jx", "jy"};
  return {"tc"};
}

std::string field_text(const Fields& fields, std::string_view key) {
  const auto field = std::ranges::find(fields, key, &Field::key);
  if (field == fields.end()) return "";
  if (const auto* text = std::get_if<std::string>(&field->content)) return *text;
  const double number = std::get<double>(field->content);
  const bool is_error = key.ends_with("uncertainty") || key.find("error_") != key.npos;
  return is_error ? fmt::format("{:.3g}", number) : fmt::format("{}", number);
}

}  // namespace

BatchOutput::BatchOutput(Cells headings, Problem problem, const Options& options, Format format)
    : columns_(std::move(headings)),
      keys_(format == Format::text ? text_keys(problem) : csv_keys(problem, options)),
      basis_(basis_of(options, problem)),
      problem_(problem),
      format_(format) {
  for (const std::string_view key : keys_) {
    columns_.emplace_back(key != "unit"                  ? key
                          : problem == Problem::coupling ? "j_unit"
                                                         : "tc_unit");
  }
  // A measured tc in the input keeps its name; ours becomes tc_2.
  std::map<std::string, int> uses;
  for (std::string& name : columns_) {
    while (++uses[name] > 1) name += fmt::format("_{}", uses[name]);
  }
}

std::string BatchOutput::line(const Cells& cells) const {
  if (format_ == Format::csv) return output::csv_line(cells);
  std::string text;
  for (const std::string& cell : cells) text += fmt::format("{:11} ", output::printable(cell));
  return text.erase(text.find_last_not_of(' ') + 1) + '\n';
}

std::string BatchOutput::opening() const {
  return format_ == Format::json ? "[" : line(columns_);
}

std::string BatchOutput::text_row(const Row& input, const Cells& results) const {
  Cells cells = input.cells;
  cells.insert(cells.end(), results.begin(), results.end());
  return line(cells);
}

std::string BatchOutput::data_row(const Row& input, const Fields& fields) const {
  if (format_ == Format::csv) {
    Cells cells = input.cells;
    for (const std::string_view key : keys_) cells.push_back(field_text(fields, key));
    return line(cells);
  }
  return "\n" + output::json_row(fields, input.line, columns_, input.cells);
}

std::string BatchOutput::row(const Row& input, const CriticalTemperature& result) const {
  if (format_ != Format::text) return data_row(input, fields_of(result));
  return text_row(input, {quantity_with_unit(result.tc, result.basis), remarks_text(result)});
}

std::string BatchOutput::row(const Row& input, const InterchainCoupling& result) const {
  if (format_ != Format::text) return data_row(input, fields_of(result));
  return text_row(input, {result.geometry, quantity_with_unit(result.jx, result.basis),
                          result.jy_upper_limit ? limit_text(result)
                                                : quantity_with_unit(result.jy, result.basis),
                          remarks_text(result)});
}

std::string BatchOutput::closing() const {
  if (format_ == Format::text) return "\n" + basis_text(basis_, problem_);
  return format_ == Format::json ? "\n]\n" : "";
}

}  // namespace isingtc::cli
