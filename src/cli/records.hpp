#pragma once

#include <nlohmann/json.hpp>

#include "isingtc/audit/entry.hpp"
#include "isingtc/isingtc.hpp"

namespace isingtc::cli {

/// A result as JSON. The CSV output has the same keys, without those that nest.
using Record = nlohmann::ordered_json;

Record to_record(const CriticalTemperature& result);
Record to_record(const InterchainCoupling& result);
Record to_record(const Comparison& comparison);
Record to_record(const Bar& bar);
Record to_record(const std::vector<audit::Entry>& entries);

std::string json_text(const Record& record, int indent = 2);

/// One record, or an array of them, under a header.
std::string csv_text(const Record& records);

/// How far `result` lies above the first of the comparison, in per cent; none if that is zero.
std::optional<double> percent_above_bulk(const CriticalTemperature& result,
                                         const Comparison& comparison);

}  // namespace isingtc::cli
