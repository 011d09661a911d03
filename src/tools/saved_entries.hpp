// Hands the proven entries from isingtc-verdict to isingtc-report, so that make reproduce proves
// them once. The file belongs to one build, and is no stored format.

#pragma once

#include <fstream>
#include <iterator>
#include <stdexcept>

#include "isingtc/audit/entry.hpp"
#include "isingtc/storage/archive.hpp"

namespace isingtc::tools {

struct SavedEntry {
  audit::Entry entry;

  void fields(auto& archive) {
    // This stops compiling if an entry gains a field.
    auto& [id, kind, published, computed, verdict, basis, equations, claim, meaning, trail, assumed,
           finding, other_reading, recipe, fact_map, trouble, place] = entry;
    std::vector<audit::Step> facts;
    facts.reserve(fact_map.size());
    for (const auto& [name, fact] : fact_map) facts.push_back({name, fact});
    archive(id, kind, published, computed, verdict, basis, equations, claim, meaning, trail,
            assumed, finding, other_reading, recipe, facts, trouble, place);
    for (const audit::Step& fact : facts) fact_map[fact.label] = fact.text;
  }
};

inline void save_entries(const std::string& path, const std::vector<audit::Entry>& entries) {
  std::vector<SavedEntry> saved;
  saved.reserve(entries.size());
  for (const audit::Entry& entry : entries) saved.push_back({entry});
  std::ofstream file(path, std::ios::binary);
  if (!(file << storage::packed(saved)).flush()) throw std::runtime_error("cannot write " + path);
}

inline std::vector<audit::Entry> saved_entries(const std::string& path) try {
  std::ifstream file(path, std::ios::binary);
  const std::string bytes(std::istreambuf_iterator<char>(file), {});
  std::vector<audit::Entry> entries;
  for (SavedEntry& saved : storage::unpacked<std::vector<SavedEntry>>(bytes)) {
    entries.push_back(std::move(saved.entry));
  }
  return entries;
} catch (const storage::Malformed&) {
  throw std::runtime_error("cannot read " + path);
}

}  // namespace isingtc::tools
