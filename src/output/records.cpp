#include "output/records.hpp"

#include <algorithm>
#include <cmath>

#include <nlohmann/json.hpp>

#include "isingtc/audit/trail.hpp"
#include "output/csv_writer.hpp"

namespace isingtc::output {
namespace {

using Record = nlohmann::ordered_json;

template <class Content>
Record or_null(const std::optional<Content>& content) {
  return content ? Record(*content) : Record();
}

Record to_record(const Fields& fields) {
  Record record;
  for (const Field& field : fields) {
    Record& slot = record[std::string(field.key)];
    std::visit(
        [&]<class Content>(const Content& content) {
          if constexpr (!std::is_same_v<Content, std::monostate>) slot = content;
        },
        field.content);
    if (slot.is_number_float() && std::isnan(slot.get<double>())) slot = nullptr;
  }
  return record;
}

Record to_record(const std::vector<Fields>& rows) {
  Record records = Record::array();
  for (const Fields& fields : rows) records.push_back(to_record(fields));
  return records;
}

Record to_record(const std::vector<audit::Entry>& entries) {
  Record records = Record::array();
  for (const audit::Entry& entry : entries) {
    Record trail = Record::object();
    for (const audit::Step& step : full_trail(entry)) trail[step.label] = step.text;
    records.push_back({{"id", entry.id},
                       {"published", entry.published},
                       {"computed", or_null(entry.computed)},
                       {"verdict", audit::name_of(entry.verdict)},
                       {"basis", audit::name_of(entry.basis)},
                       {"difference", or_null(audit::difference(entry))},
                       {"equations", entry.equations},
                       {"trail", trail},
                       {"kind", audit::name_of(entry.kind)},
                       {"claim", entry.claim},
                       {"meaning", entry.meaning}});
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

std::string text_of(const Record& records, Notation notation) {
  return notation == Notation::json ? json_text(records, 2) + '\n' : csv_text(records);
}

}  // namespace

std::string records_text(const Fields& fields, Notation notation) {
  return text_of(to_record(fields), notation);
}

std::string records_text(const std::vector<Fields>& rows, Notation notation) {
  return text_of(to_record(rows), notation);
}

std::string records_text(const std::vector<audit::Entry>& entries, Notation notation) {
  return text_of(to_record(entries), notation);
}

std::string json_row(const Fields& fields, std::size_t line, const std::vector<std::string>& names,
                     const std::vector<std::string>& cells) {
  Record record = to_record(fields);
  record["line"] = line;
  // Appended, since looking each key up would take time quadratic in the columns.
  auto& input = (record["input"] = Record::object()).get_ref<Record::object_t&>();
  input.reserve(cells.size());
  for (std::size_t i = 0; i < cells.size(); ++i) input.emplace_back(names[i], cells[i]);
  return json_text(record, -1);
}

}  // namespace isingtc::output
