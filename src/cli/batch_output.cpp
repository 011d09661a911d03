#include "cli/batch_output.hpp"

#include <map>

#include <fmt/format.h>

#include "cli/records.hpp"
#include "cli/table/csv_writer.hpp"
#include "cli/text_output.hpp"
#include "isingtc/front_end.hpp"

namespace isingtc::cli {

BatchOutput::BatchOutput(const std::vector<std::string>& header, const Options& options,
                         Format format)
    : columns_(header),
      basis_(basis_of(options)),
      statistical_(is_statistical(options.method)),
      in_kelvin_(options.unit != Unit::none),
      format_(format) {
  columns_.emplace_back("tc");
  if (format != Format::text) columns_.emplace_back("tc_decimal");
  if (format != Format::text && statistical_) columns_.emplace_back("uncertainty");
  if (format != Format::text && in_kelvin_) columns_.emplace_back("tc_unit");
  // A measured tc in the input keeps its name; ours becomes tc_2.
  std::map<std::string, int> uses;
  for (std::string& name : columns_) {
    while (++uses[name] > 1) name += fmt::format("_{}", uses[name]);
  }
}

std::string BatchOutput::line(const std::vector<std::string>& cells) const {
  if (format_ == Format::csv) return csv_line(cells);
  std::string text;
  for (const std::string& cell : cells) text += fmt::format("{:11} ", printable(cell));
  return text.erase(text.find_last_not_of(' ') + 1) + '\n';
}

std::string BatchOutput::opening() const {
  return format_ == Format::json ? "[" : line(columns_);
}

std::string BatchOutput::row(const Row& input, const CriticalTemperature& result) const {
  if (format_ == Format::json) {
    Record record = to_record(result);
    record["line"] = input.line;
    for (std::size_t i = 0; i < input.cells.size(); ++i)
      record["input"][columns_[i]] = input.cells[i];
    return "\n" + json_text(record, -1);
  }
  std::vector<std::string> cells = input.cells;
  if (format_ == Format::text) {
    cells.push_back(value_text(result.tc, result.basis) + (in_kelvin_ ? " K" : ""));
    return line(cells);
  }
  cells.push_back(fmt::format("{}", result.tc.value));
  cells.push_back(result.tc.decimal);
  if (statistical_) cells.push_back(fmt::format("{:.2g}", result.tc.uncertainty.value_or(0)));
  if (in_kelvin_) cells.push_back(result.basis.unit);
  return line(cells);
}

std::string BatchOutput::closing() const {
  if (format_ == Format::text) return "\n" + basis_text(basis_);
  return format_ == Format::json ? "\n]\n" : "";
}

}  // namespace isingtc::cli
