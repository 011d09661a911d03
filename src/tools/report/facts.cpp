#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "isingtc/audit/paper_error.hpp"
#include "isingtc/audit/report.hpp"
#include "tools/report/files.hpp"

namespace isingtc::tools {
namespace {

/// The group of an entry, except that the claims are split into statements and quoted values.
std::string counted_as(const audit::Entry& entry) {
  if (audit::is_quoted_value(entry)) return entry.id.substr(6, entry.id.rfind(':') - 6);
  return audit::group_of(entry) == "claim" ? "statement" : audit::group_of(entry);
}

/// The first word of each step that the prose quotes.
void add_trail(Facts& facts, const audit::Entry& entry) {
  const std::map<std::string, std::string> keys{
      {"without the cut", "uncut:"},         {"least margin", "margin:"},
      {"least, without the fit", "direct:"}, {"quoted minus true", "excess:"},
      {"within Table 1", "table-verdict:"},  {"cases", "holding:"}};
  for (const auto& [label, text] : entry.trail) {
    const std::string word = text.substr(0, text.find_first_of(" %"));
    if (keys.contains(label)) facts.add(keys.at(label) + entry.id, word);
    if (label == "least margin" && word.starts_with('-')) {
      facts.add("failure:" + entry.id, word.substr(1, word.find('(') - 1));
    }
  }
}

void add_audit(Facts& facts, const Entries& entries) {
  std::map<std::string, int> counts{{"count:mismatch", 0}};
  for (const audit::Entry& entry : entries) {
    const std::string verdict = audit::name_of(entry.verdict);
    if (entry.computed) facts.add(entry.id, *entry.computed);
    facts.add("published:" + entry.id, entry.published);
    facts.add("verdict:" + entry.id, verdict);
    add_trail(facts, entry);
    for (const std::string& prefix : {"count:" + counted_as(entry) + ":", std::string("count:")}) {
      counts.try_emplace(prefix + "refuted", 0);
      if (entry.recipe) ++counts[prefix + "scripts"];
      ++counts[prefix + "all"];
      ++counts[prefix + verdict];
      if (audit::is_reproduced(entry)) ++counts[prefix + "reproduced"];
    }
  }
  for (const auto& [key, count] : counts) facts.add(key, count);
}

}  // namespace

void add_facts(Files& files, const Entries& entries, const std::vector<BarRow>& bars) {
  Facts facts;
  add_audit(facts, entries);
  add_bar_facts(facts, bars);
  add_surface_facts(facts);
  files["data/facts.tsv"] = facts.text;
}

}  // namespace isingtc::tools
