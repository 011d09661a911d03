#include "cli/records.hpp"

#include <algorithm>
#include <cmath>

#include "cli/table/csv_writer.hpp"
#include "isingtc/audit/report.hpp"

namespace isingtc::cli {
namespace {

void add_value(Record& record, const std::string& key, const Value& value,
               const std::string& uncertainty_key) {
  record[key] = value.value;
  record[key + "_decimal"] = value.decimal;
  if (value.uncertainty) record[uncertainty_key] = *value.uncertainty;
}

void add_basis(Record& record, const Basis& basis) {
  record["unit"] = basis.unit;
  record["status"] = basis.status;
  record["description"] = basis.description;
  record["hamiltonian"] = basis.hamiltonian;
  record["warnings"] = basis.warnings;
}

template <class Content>
Record or_null(const std::optional<Content>& content) {
  return content ? Record(*content) : Record();
}

}  // namespace

Record to_record(const CriticalTemperature& result) {
  Record record{{"method", name_of(result.basis.method)}};
  add_value(record, "tc", result.tc, "uncertainty");
  add_basis(record, result.basis);
  record["x_axis"] = result.axes[0];
  record["y_axis"] = result.axes[1];
  record["z_axis"] = result.axes[2];
  return record;
}

Record to_record(const InterchainCoupling& result) {
  Record record{{"method", name_of(result.basis.method)}};
  add_value(record, "jx", result.jx, "uncertainty");
  add_value(record, "jy", result.jy, "jy_uncertainty");
  add_basis(record, result.basis);
  return record;
}

std::optional<double> percent_above_bulk(const CriticalTemperature& result,
                                         const Comparison& comparison) {
  const double truth = comparison.results.front().tc.value;
  if (truth == 0) return std::nullopt;
  return std::round(1e4 * (result.tc.value / truth - 1)) / 100;  // bulk is good to 0.01%
}

Record to_record(const Comparison& comparison) {
  Record records = Record::array();
  for (const CriticalTemperature& result : comparison.results) {
    records.push_back(to_record(result));
    records.back()["percent_above_bulk"] = or_null(percent_above_bulk(result, comparison));
  }
  return records;
}

Record to_record(const Bar& bar) {
  Record record;
  add_value(record, "log_lambda1", bar.log_lambda1, "");
  add_value(record, "log_lambda2", bar.log_lambda2, "");
  add_value(record, "kappa", bar.kappa, "");
  add_value(record, "free_energy", bar.free_energy, "");
  add_basis(record, bar.basis);
  return record;
}

Record to_record(const std::vector<audit::Entry>& entries) {
  Record records = Record::array();
  for (const audit::Entry& entry : entries) {
    Record trail = Record::object();
    for (const audit::Step& step : audit::full_trail(entry)) trail[step.label] = step.text;
    records.push_back({{"id", entry.id},
                       {"published", entry.published},
                       {"computed", or_null(entry.computed)},
                       {"verdict", audit::name_of(entry.verdict)},
                       {"basis", entry.basis},
                       {"difference", or_null(audit::difference(entry))},
                       {"equations", entry.equations},
                       {"trail", trail}});
  }
  return records;
}

std::string json_text(const Record& record, int indent) {
  return record.dump(indent, ' ', false, Record::error_handler_t::replace);
}

std::string csv_text(const Record& records) {
  const Record rows = records.is_array() ? records : Record::array({records});
  std::vector<std::string> keys;
  for (const Record& row : rows) {
    for (const auto& item : row.items()) {
      const bool is_new = std::find(keys.begin(), keys.end(), item.key()) == keys.end();
      if (is_new && item.value().is_primitive()) keys.push_back(item.key());
    }
  }
  std::string text = csv_line(keys);
  for (const Record& row : rows) {
    std::vector<std::string> cells;
    for (const std::string& key : keys) {
      const Record cell = row.value(key, Record());
      if (cell.is_string()) {
        cells.push_back(cell.get<std::string>());
      } else {
        cells.push_back(cell.is_null() ? "" : cell.dump());
      }
    }
    text += csv_line(cells);
  }
  return text;
}

}  // namespace isingtc::cli
