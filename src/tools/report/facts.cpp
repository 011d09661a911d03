#include <fmt/format.h>

#include "isingtc/audit/printed.hpp"
#include "isingtc/audit/source_record.hpp"
#include "isingtc/audit/summary.hpp"
#include "isingtc/claims/paper_error.hpp"
#include "tools/report/files.hpp"

namespace isingtc::tools {
namespace {

void add_audit(Facts& facts, const Entries& entries) {
  std::map<std::string, int> counts{{"count:mismatch", 0}};
  for (const audit::Entry& entry : entries) {
    if (entry.verdict == audit::Verdict::unpublished) continue;
    const std::string verdict = audit::name_of(entry.verdict);
    if (entry.computed) facts.add(entry.id, *entry.computed);
    facts.add("published:" + entry.id, entry.published);
    facts.add("verdict:" + entry.id, verdict);
    if (const auto& other = entry.other_reading) {
      facts.add("other-verdict:" + entry.id, name_of(other->verdict));
    }
    for (const auto& [name, fact] : entry.facts) facts.add(name + ":" + entry.id, fact);
    if (entry.kind == audit::Kind::statement) {
      ++counts["count:statement:" + standing(entry)];
      facts.add("standing:" + entry.id, standing(entry));
    }
    for (const std::string& prefix :
         {"count:" + name_of(entry.kind) + ":", std::string("count:")}) {
      counts.try_emplace(prefix + "refuted", 0);
      if (entry.recipe) ++counts[prefix + "scripts"];
      ++counts[prefix + "all"];
      ++counts[prefix + (entry.basis == audit::Basis::reconstructed ? "reconstructed" : verdict)];
      if (audit::is_reproduced(entry)) ++counts[prefix + "reproduced"];
    }
  }
  for (const auto& [key, count] : counts) facts.add(key, count);
}

/// In how many rows of Table 1 the high-temperature series is closer to the true Tc than (1) is,
/// be its digits rounded or truncated.
void add_series(Facts& facts) {
  int rows = 0;
  int closer = 0;
  for (const auto& row : paper::published().table1) {
    if (!row.back().ends_with("‡")) continue;
    const auto error = claims::paper_error(audit::as_doubles(audit::couplings_from(row[0], "1")));
    const std::string printed = audit::without_footnote(row.back());
    const auto is_closer = [&](double last_places) {
      const double series =
          std::stod(printed) + last_places * numeric::to_double(audit::last_place(printed));
      return std::abs(claims::percent_above(series, error.truth).value) < error.percent.value;
    };
    ++rows;
    if (is_closer(-0.5) && is_closer(1)) ++closer;
  }
  facts.add("series:rows", rows);
  facts.add("series:closer", closer);
}

}  // namespace

void add_facts(Files& files, const Entries& entries, const std::vector<BarRow>& bars) {
  Facts facts;
  add_audit(facts, entries);
  facts.add("count:table2:methods",
            audit::without_readers_rows(paper::published().table2).size() - 1);
  facts.add("count:copied", audit::copies_in(paper::published()).size());
  add_bar_facts(facts, bars);
  add_surface_facts(facts);
  add_coupling_facts(facts);
  add_exponent_facts(facts, bars);
  add_exercise_facts(facts);
  add_series(facts);
  files["data/facts.tsv"] = facts.text;
}

}  // namespace isingtc::tools
