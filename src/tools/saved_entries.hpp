// Hands the proven entries from isingtc-verdict to isingtc-report, so that make reproduce proves
// them once. The file belongs to one build, and is no stored format.

#pragma once

#include <fstream>
#include <iomanip>
#include <stdexcept>

#include "isingtc/audit/entry.hpp"

namespace isingtc::tools {

/// Writes `value` to an output stream, or reads it from an input stream.
template <class Stream, class Value>
void transfer(Stream& file, Value& value) {
  constexpr bool reads = std::is_base_of_v<std::istream, Stream>;
  const auto each = [&](auto&... parts) { (transfer(file, parts), ...); };
  if constexpr (std::is_same_v<Value, audit::Entry>) {
    // This stops compiling if an entry gains a field.
    auto& [id, kind, published, computed, verdict, basis, equations, claim, meaning, trail, assumed,
           finding, other_reading, recipe, fact_map, trouble] = value;
    if (other_reading) throw std::logic_error("only a statement has another reading");
    std::vector<audit::Step> facts;
    facts.reserve(fact_map.size());
    for (const auto& [name, fact] : fact_map) facts.push_back({name, fact});
    each(id, kind, published, computed, verdict, basis, equations, claim, meaning, trail, assumed,
         finding, recipe, facts, trouble);
    for (const audit::Step& fact : facts) fact_map[fact.label] = fact.text;
  } else if constexpr (std::is_same_v<Value, audit::Step>) {
    each(value.label, value.text);
  } else if constexpr (std::is_same_v<Value, audit::Recipe>) {
    each(value.method, value.equation, value.j.x, value.j.y, value.j.z);
  } else if constexpr (std::is_same_v<Value, std::string>) {
    if constexpr (reads) {
      file >> std::quoted(value);
    } else {
      file << std::quoted(value) << '\n';
    }
  } else if constexpr (std::is_enum_v<Value>) {
    int number = static_cast<int>(value);
    each(number);
    value = static_cast<Value>(number);
  } else if constexpr (requires { value.has_value(); }) {
    int is_set = value.has_value();
    each(is_set);
    if (is_set != 0) each(value ? *value : value.emplace(typename Value::value_type{}));
  } else if constexpr (requires { value.size(); }) {
    std::size_t size = value.size();
    each(size);
    value.resize(size);
    for (auto& item : value) each(item);
  } else if constexpr (reads) {
    file >> value;
  } else {
    file << std::setprecision(17) << value << ' ';
  }
}

inline void save_entries(const std::string& path, std::vector<audit::Entry> entries) {
  std::ofstream file(path);
  transfer(file, entries);
  if (!file.flush()) throw std::runtime_error("cannot write " + path);
}

inline std::vector<audit::Entry> saved_entries(const std::string& path) {
  std::ifstream file(path);
  std::vector<audit::Entry> entries;
  transfer(file, entries);
  if (!file) throw std::runtime_error("cannot read " + path);
  return entries;
}

}  // namespace isingtc::tools
