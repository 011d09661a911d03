#pragma once

#include <nlohmann/json.hpp>

#include "isingtc/audit/entry.hpp"
#include "isingtc/front_end.hpp"

namespace isingtc::output {

/// A result as JSON. The CSV output has the same keys, without those that nest.
using Record = nlohmann::ordered_json;

Record to_record(const Fields& fields);
Record to_record(const std::vector<Fields>& rows);
Record to_record(const std::vector<audit::Entry>& entries);

std::string json_text(const Record& record, int indent = 2);

/// One record, or an array of them, under a header.
std::string csv_text(const Record& records);

}  // namespace isingtc::output
